import { Hono } from "hono";
import { z } from "zod";
import type { Host } from "../../engine/host.ts";
import { DIFFICULTIES } from "../../engine/scoring/difficulty.ts";
import { MAX_DELAY_MS } from "../../engine/scoring/result.ts";
import { nameSchema, readBody, readQuery } from "../input.ts";
import { type AppEnv, hostOnly } from "../rights.ts";
import { browserMicSocket } from "./browser_mic.ts";
import { liveSocket } from "./live.ts";

const micSchema = z.object({ name: nameSchema.optional(), delayMs: z.number().min(0).max(MAX_DELAY_MS).nullish() });

/** What the console and the stage run the party with. */
export function partyRoutes(host: Host): Hono<AppEnv> {
  const app = new Hono<AppEnv>();

  app.get("/live", hostOnly, (c) => {
    const { role } = readQuery(c, z.object({ role: z.enum(["stage", "console"]).default("console") }));
    return liveSocket(c.req.raw, role, host.feed);
  });

  app.patch("/party", hostOnly, async (c) => {
    host.difficulty = (await readBody(c, z.object({ difficulty: z.enum(DIFFICULTIES) }))).difficulty;
    return c.body(null, 204);
  });

  app.get("/library/problems", hostOnly, (c) => c.json({ problems: host.library.problems() }));

  app.get("/mics", hostOnly, (c) => c.json({ mics: host.mics.views() }));

  app.get("/mics/browser", hostOnly, (c) => browserMicSocket(c.req.raw, host.mics));

  app.patch("/mics/:id", hostOnly, async (c) => {
    const { name, delayMs } = await readBody(c, micSchema);
    host.mics.edit(c.req.param("id"), {
      ...(name && { name }),
      ...(delayMs !== undefined && { givenDelayMs: delayMs }),
    });
    return c.body(null, 204);
  });
  return app;
}
