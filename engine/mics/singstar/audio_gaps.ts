/** The two things that an audio counter cannot tell: how long lost packets were, and whether capture stopped. */
import { SAMPLES_PER_MS } from "../../audio/units.ts";
import { type CaptureClock, quartiles } from "./capture_clock.ts";

/** A lasting lag of the timestamps beyond this, and beyond their jitter, is a stop. */
const LEAST_STOP = 100 * SAMPLES_PER_MS;
/** The audio over which a lag must hold steady. After a mere hiccup it falls, as the phone catches up. */
const STEADY_SPAN = 400 * SAMPLES_PER_MS;
const STEADY_WITHIN = 10 * SAMPLES_PER_MS;

/** The likeliest length of a packet that was not seen. */
export function usualLength(lengths: number[]): number {
  const [low, high] = quartiles(lengths);
  return low === high ? low : lengths.reduce((sum, length) => sum + length) / lengths.length;
}

/** The samples in so many missing packets, from the lengths of their neighbours and what the timestamps make of it. */
export function lostSamples(
  missing: number,
  lengths: number[],
  timed: { samples: number; jitter: number } | null,
): number {
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  if (shortest === longest) return missing * shortest;
  const [low, high] = quartiles(lengths);
  // Beyond this the time holds a hiccup or a stop as well.
  const credible = timed && timed.samples >= 0 && timed.samples <= missing * longest * 1.5 + 2 * timed.jitter;
  if (credible && timed.jitter < 1) return Math.round(timed.samples);
  const timeKnowsBetter = credible && timed.jitter < (high - low) * Math.sqrt(missing);
  const estimate = timeKnowsBetter ? timed.samples : missing * usualLength(lengths);
  // Lengths tend to be multiples of some buffer, and rounding to it takes out the jitter.
  const grain = lengths.reduce(greatestCommonDivisor);
  return Math.min(missing * longest, Math.max(missing * shortest, Math.round(estimate / grain) * grain));
}

/** Whether a timestamp lags its packet's position, in samples, by more than jitter explains. */
export function lagsBehind(lag: number, clock: CaptureClock): boolean {
  return lag > LEAST_STOP + 2 * clock.jitter;
}

/**
 * For how many samples capture stopped before a run of packets, given how far each one's timestamp lags.
 * Null while more packets are needed to tell, unless the answer is due now.
 */
export function stoppedSamples(
  lags: number[],
  { clock, packetLength, due }: { clock: CaptureClock; packetLength: number; due: boolean },
): number | null {
  if (!lags.every((lag) => lagsBehind(lag, clock))) return 0;
  const needed = Math.max(4, Math.ceil(STEADY_SPAN / packetLength));
  const latest = lags.slice(-needed);
  const half = latest.length >> 1;
  const change = Math.abs(Math.min(...latest.slice(0, half)) - Math.min(...latest.slice(half)));
  const steady = change <= Math.min(STEADY_WITHIN + clock.jitter, half * packetLength / 2);
  if (steady && (due || latest.length === needed)) return Math.round(quartiles(latest)[0]);
  return due ? 0 : null;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
