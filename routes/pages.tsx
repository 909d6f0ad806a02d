import { type Context, Hono } from "hono";
import type { ComponentChildren, JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Host } from "../engine/host.ts";
import { sameSecret } from "../engine/store/tokens.ts";
import Console from "../islands/console.tsx";
import Stage from "../islands/stage.tsx";
import { Island } from "./islands.tsx";
import { type AppEnv, setHostCookie } from "./rights.ts";

function page(title: string, style: string, body: ComponentChildren): string {
  return "<!doctype html>" + renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href="/static/icon.svg" />
        <link rel="stylesheet" href="/static/tokens.css" />
        <link rel="stylesheet" href={`/static/${style}.css`} />
      </head>
      <body>{body}</body>
    </html>,
  );
}

function Locked(): JSX.Element {
  return (
    <main class="locked">
      <img src="/static/icon.svg" alt="" />
      <h1>This page is the host's</h1>
      <p>Open it with the link that Descant printed in its terminal when it started. This browser will remember.</p>
    </main>
  );
}

export function pageRoutes(host: Host): Hono<AppEnv> {
  /** The link from the terminal trades its token for a cookie, and leaves none in the address bar. */
  const hostPage = (name: string, title: string, island: JSX.Element) => (c: Context<AppEnv>): Response => {
    const token = c.req.query("token");
    if (!c.var.isHost && !sameSecret(token ?? "", host.token)) {
      return c.html(page("Descant", "locked", <Locked />), 401);
    }
    setHostCookie(c, host);
    if (token !== undefined) return c.redirect(c.req.path);
    c.header("cache-control", "no-store");
    return c.html(page(`${title} · ${host.options.name}`, name, <Island name={name}>{island}</Island>));
  };

  return new Hono<AppEnv>()
    .get("/", hostPage("console", "Console", <Console />))
    .get("/stage", hostPage("stage", "Stage", <Stage />));
}
