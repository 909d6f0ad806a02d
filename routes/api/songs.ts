import { Hono } from "hono";
import { z } from "zod";
import { DescantError } from "../../engine/errors.ts";
import type { Library, Songs } from "../../engine/library/library.ts";
import type { SongView } from "../../engine/party/views.ts";
import { coverResponse } from "../covers.ts";
import { pageSchema, readQuery } from "../input.ts";
import { type AppEnv, partyOnly } from "../rights.ts";
import { mediaType, sendFile } from "../send_file.ts";

const searchSchema = pageSchema.extend({ q: z.string().max(200).default("") });
const MEDIA = ["audio", "video", "background"] as const;

export function songRoutes(library: Library, songs: Songs): Hono<AppEnv> {
  const app = new Hono<AppEnv>().use(partyOnly);

  app.get("/", (c) => {
    const { q: query, offset, limit } = readQuery(c, searchSchema);
    return c.json(library.search({ query, offset, limit }));
  });

  app.get("/:id", async (c) => {
    const id = c.req.param("id");
    const { voices, videoGapMs, media, parts = [] } = await songs.prepare(id);
    const [audio, video, background] = MEDIA.map((kind) => media[kind] && `/api/songs/${id}/${kind}`);
    const urls = { audio, video, background, cover: `/api/songs/${id}/cover` };
    return c.json({ ...songs.find(id)!, voices, videoGapMs, parts, urls } satisfies SongView);
  });

  app.get("/:id/cover", (c) => coverResponse(c.req.raw, songs, c.req.param("id")));

  for (const kind of MEDIA) {
    app.get(`/:id/${kind}`, async (c) => {
      const { title, media: { [kind]: path } } = await songs.prepare(c.req.param("id"));
      if (!path) throw new DescantError("not_found", `"${title}" has no ${kind}`);
      return sendFile(c.req.raw, path, { "content-type": mediaType(path) });
    });
  }
  return app;
}
