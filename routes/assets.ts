import { fileURLToPath } from "node:url";
import { type Context, Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import type { Frontend } from "./frontend.ts";
import { sendFile } from "./send_file.ts";

const STATIC = new URL("../static/", import.meta.url);
const FONTS = new URL(".", import.meta.resolve("@fontsource-variable/rubik/index.css"));

function sendFrom(folder: URL, c: Context): Response | Promise<Response> {
  const name = c.req.param("name")!;
  if (!/^([\w-]+\/)*[\w-]+\.(css|svg|woff2)$/.test(name)) return c.notFound();
  return sendFile(c.req.raw, fileURLToPath(new URL(name, folder)), { "content-type": getMimeType(name)! });
}

/** Styles, the typeface and the islands' scripts. */
export function assetRoutes(frontend: Frontend): Hono {
  return new Hono()
    .get("/static/:name{.+}", (c) => sendFrom(STATIC, c))
    .get("/fonts/:name{.+}", (c) => sendFrom(FONTS, c))
    .get("/assets/:name", async (c) => {
      const script = (await frontend.load()).scripts.get(c.req.param("name"));
      if (script === undefined) return c.notFound();
      return c.body(script, 200, { "content-type": "text/javascript; charset=utf-8", "cache-control": "no-cache" });
    });
}
