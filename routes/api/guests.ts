import { Hono } from "hono";
import { z } from "zod";
import { DescantError } from "../../engine/errors.ts";
import type { Host } from "../../engine/host.ts";
import { hostNowMs } from "../../engine/host_clock.ts";
import { GuessLimit } from "../../engine/party/guess_limit.ts";
import { sameSecret } from "../../engine/store/tokens.ts";
import { guestChangeSchema, nameSchema, readBody } from "../input.ts";
import { type AppEnv, grant, hostOnly } from "../rights.ts";

const joinSchema = z.object({ name: nameSchema, code: z.union([z.string(), z.number()]).nullish() });

/** `dropPhone` cuts off a removed guest's microphone. */
export function guestRoutes(host: Host, dropPhone: (guestId: string) => void): Hono<AppEnv> {
  const app = new Hono<AppEnv>(), guesses = new GuessLimit();

  app.post("/", async (c) => {
    const { name, code } = await readBody(c, joinSchema);
    const wanted = host.settings.code;
    if (wanted !== null && !c.var.isHost) {
      if (!guesses.allows(c.env.address, hostNowMs())) {
        throw new DescantError("too_many", "Too many wrong codes; try again in a minute");
      }
      if (!sameSecret(String(code ?? "").trim(), wanted)) {
        guesses.noteWrong(c.env.address, hostNowMs());
        throw new DescantError("forbidden", code ? "That is not the party code" : "Enter the party code");
      }
    }
    const guest = host.store.guests.add(name);
    grant(c, host, "guest", guest.token);
    host.feed.partyChanged();
    return c.json({ id: guest.id, name: guest.name, token: guest.token }, 201);
  });

  app.patch("/:id", hostOnly, async (c) => {
    host.changeGuest(c.req.param("id"), await readBody(c, guestChangeSchema));
    return c.body(null, 204);
  });

  app.delete("/:id", hostOnly, (c) => {
    host.removeGuest(c.req.param("id"));
    dropPhone(c.req.param("id"));
    return c.body(null, 204);
  });
  return app;
}
