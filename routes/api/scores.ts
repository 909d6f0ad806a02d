import { Hono } from "hono";
import { z } from "zod";
import { DIFFICULTIES } from "../../engine/scoring/difficulty.ts";
import type { HighScores } from "../../engine/store/high_scores.ts";
import { readQuery } from "../input.ts";
import { type AppEnv, partyOnly } from "../rights.ts";

export function scoreRoutes(highScores: HighScores): Hono<AppEnv> {
  return new Hono<AppEnv>().use(partyOnly)
    .get("/tonight", (c) => c.json({ standings: highScores.standings() }))
    .get("/songs/:songId", (c) => {
      const { difficulty = null } = readQuery(c, z.object({ difficulty: z.enum(DIFFICULTIES).optional() }));
      return c.json({ scores: highScores.ofSong(c.req.param("songId"), difficulty) });
    });
}
