import { Hono } from "hono";
import { z } from "zod";
import { DescantError } from "../../engine/errors.ts";
import type { Host } from "../../engine/host.ts";
import type { QueueEntry } from "../../engine/party/queue_entry.ts";
import { readBody } from "../input.ts";
import { type AppEnv, guestsOnly, hostOnly } from "../rights.ts";

export function queueRoutes(host: Host): Hono<AppEnv> {
  const app = new Hono<AppEnv>().use(guestsOnly);
  const entryNamed = (id: string): QueueEntry => {
    const entry = host.queue.entries().find((entry) => String(entry.id) === id);
    if (!entry) throw new DescantError("not_found", `There is no entry ${id} in the queue`);
    return entry;
  };

  app.get("/", (c) => c.json({ entries: host.entries() }));

  app.post("/", async (c) => {
    const { songId } = await readBody(c, z.object({ songId: z.string() }));
    if (!host.library.find(songId)) throw new DescantError("not_found", `There is no song "${songId}"`);
    const { guest } = c.var;
    const [{ id }] = host.queue.add([songId], { guestId: guest?.id ?? null, singers: guest ? [guest.name] : [] });
    return c.json({ id, entries: host.entries() }, 201);
  });

  app.patch("/:id", hostOnly, async (c) => {
    const { offset } = await readBody(c, z.object({ offset: z.int() }));
    host.queue.move(entryNamed(c.req.param("id")).id, offset);
    return c.json({ entries: host.entries() });
  });

  app.delete("/:id", (c) => {
    const entry = entryNamed(c.req.param("id"));
    if (!c.var.isHost && entry.guestId !== c.var.guest?.id) {
      throw new DescantError("forbidden", "Only the host may remove somebody else's song");
    }
    host.queue.remove([entry.id]);
    return c.json({ entries: host.entries() });
  });
  return app;
}
