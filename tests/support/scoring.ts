import { toInt16 } from "../../engine/audio/units.ts";
import { type ChainOptions, ScoringChain } from "../../engine/scoring/chain.ts";
import type { Chart } from "../../engine/scoring/targets.ts";

export function chainFor(chart: Chart, options: Partial<ChainOptions> = {}) {
  return new ScoringChain({
    chart,
    voice: 0,
    difficulty: "medium",
    givenDelayMs: 0,
    rememberedDelayMs: null,
    ...options,
  });
}

/** The score of a whole take. Unless the options say otherwise, its delay is given as 0. */
export function scoreOf(chart: Chart, take: Float32Array, options: Partial<ChainOptions> = {}) {
  const chain = chainFor(chart, options);
  chain.push(toInt16(take));
  chain.end();
  return chain.score();
}
