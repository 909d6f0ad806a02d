import { Hono } from "hono";
import { z } from "zod";
import { DescantError } from "../../engine/errors.ts";
import type { Host } from "../../engine/host.ts";
import { hostNowMs } from "../../engine/host_clock.ts";
import { GuessLimit } from "../../engine/party/guess_limit.ts";
import { sameSecret } from "../../engine/store/tokens.ts";
import { nameSchema, readBody } from "../input.ts";
import type { AppEnv } from "../rights.ts";

const joinSchema = z.object({ name: nameSchema, code: z.union([z.string(), z.number()]).nullish() });

export function guestRoutes(host: Host): Hono<AppEnv> {
  const guesses = new GuessLimit();

  return new Hono<AppEnv>().post("/", async (c) => {
    const { name, code } = await readBody(c, joinSchema);
    const wanted = host.options.code;
    if (wanted !== null && !c.var.isHost) {
      if (!guesses.allows(c.env.address, hostNowMs())) {
        throw new DescantError("too_many", "Too many wrong codes; try again in a minute");
      }
      if (!sameSecret(String(code ?? "").trim(), wanted)) {
        guesses.noteWrong(c.env.address, hostNowMs());
        throw new DescantError("forbidden", code ? "That is not the party code" : "Enter the party code");
      }
    }
    return c.json(host.guests.add(name), 201);
  });
}
