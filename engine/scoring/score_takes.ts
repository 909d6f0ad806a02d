import type { Backing } from "../pitch/backing.ts";
import { type ChainOptions, ScoringChain } from "./chain.ts";
import type { Score } from "./result.ts";
import type { Chart } from "./targets.ts";

/** Singers take a song's voices in turn. */
export function voiceFor(singer: number, chart: Chart): number {
  return singer % Math.max(1, chart.voices.length);
}

/** Scores whole takes that were made together in one room, as the host would have while they were sung. */
export function scoreTakes(
  takes: Int16Array[],
  backing: Backing | null,
  options: Omit<ChainOptions, "voice">,
): Score[] {
  const chains = takes.map((take, singer) => {
    const chain = new ScoringChain({ ...options, voice: voiceFor(singer, options.chart) });
    if (backing) chain.setBacking(backing);
    chain.push(take);
    chain.end();
    return chain;
  });
  return chains.map((chain) => {
    for (const other of chains) if (other !== chain) chain.addOther(other.track);
    chain.settle();
    return chain.score();
  });
}
