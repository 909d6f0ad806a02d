import { randomInt } from "node:crypto";
import { Hono } from "hono";
import { z } from "zod";
import type { Host } from "../../engine/host.ts";
import { hostNowMs } from "../../engine/host_clock.ts";
import { PAIRING_LASTS_MS, Pairings } from "../../engine/party/pairings.ts";
import { newToken } from "../../engine/store/tokens.ts";
import { readBody } from "../input.ts";
import { type AppEnv, grant, hostOnly } from "../rights.ts";

export function pairingRoutes(host: Host): Hono<AppEnv> {
  const app = new Hono<AppEnv>(), pairings = new Pairings(() => String(randomInt(1000, 10_000)));

  app.post("/", (c) => {
    const secret = newToken();
    return c.json(
      { code: pairings.open(secret, c.env.address, hostNowMs()), secret, expiresInMs: PAIRING_LASTS_MS },
      201,
    );
  });

  app.post("/approve", hostOnly, async (c) => {
    pairings.approve((await readBody(c, z.object({ code: z.string().trim().max(8) }))).code, hostNowMs());
    return c.body(null, 204);
  });

  app.post("/claim", async (c) => {
    const paired = pairings.claim((await readBody(c, z.object({ secret: z.string() }))).secret, hostNowMs());
    if (paired) grant(c, host, "stage", host.store.stages.add());
    return c.json({ paired });
  });

  app.delete("/", hostOnly, (c) => {
    host.store.stages.clear();
    host.feed.dismiss("stage");
    return c.body(null, 204);
  });
  return app;
}
