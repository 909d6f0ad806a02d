import { Hono } from "hono";
import type { Host } from "../../engine/host.ts";
import { guestViews } from "../../engine/live/party_view.ts";
import { seenByGuest } from "../../engine/party/singer.ts";
import { guestChangeSchema, pageSchema, readBody, readQuery, requireSong } from "../input.ts";
import { type AppEnv, guestOf } from "../rights.ts";

/** What a guest keeps of their own. */
export function meRoutes(host: Host): Hono<AppEnv> {
  const app = new Hono<AppEnv>(), { guests, history, highScores } = host.store;

  app.get("/", (c) => c.json(guestViews(host, [guestOf(c)])[0]));

  app.patch("/", async (c) => {
    const { id } = guestOf(c);
    host.changeGuest(id, await readBody(c, guestChangeSchema));
    return c.json(guestViews(host, [guests.get(id)])[0]);
  });

  app.get(
    "/favourites",
    (c) => c.json({ songs: guests.favourites(guestOf(c).id).flatMap((id) => host.songs.find(id) ?? []) }),
  );

  app.on(["PUT", "DELETE"], "/favourites/:songId", (c) => {
    const { id } = guestOf(c), songId = c.req.param("songId"), liked = c.req.method === "PUT";
    if (liked) requireSong(host.songs, songId);
    guests.setFavourite(id, songId, liked);
    return c.body(null, 204);
  });

  app.get("/performances", (c) => {
    const guestId = guestOf(c).id, { total, performances } = history.list({ ...readQuery(c, pageSchema), guestId });
    return c.json({ total, performances: performances.map((performance) => seenByGuest(performance, guestId)) });
  });

  app.get("/bests", (c) => c.json({ scores: highScores.personalBests(guestOf(c).id) }));
  return app;
}
