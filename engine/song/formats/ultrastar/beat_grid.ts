/** A song keeps times and not beats, so writing a chart means finding beats for them. */

/** In version 1 a beat is a sixteenth, and #BPM counts quarter notes. */
export const MINUTE_OF_BEATS_MS = 15_000;
/** For times on no grid: a beat of 10 ms, which puts each within 5 ms. */
const FINEST_BPM = 1500;
/** Long notes alone would fit a beat so slow that no editor could work with it. */
const SLOWEST_BPM = 100;
/** Readers keep times to the microsecond. */
const TOLERANCE_MS = 0.01;
const MOST_BEATS_IN_SHORTEST_STEP = 512;

/** Sharpens a guess at the beat on ever later times, as a small error in it adds up. */
function sharpen(beatMs: number, timesMs: number[]): number {
  return timesMs.reduce((beat, timeMs) => timeMs < beat / 2 ? beat : timeMs / Math.round(timeMs / beat), beatMs);
}

/** The slowest #BPM that puts all of these times, counted from the first note, on a beat. */
export function bpmFor(unsortedMs: number[]): number {
  const timesMs = unsortedMs.toSorted((a, b) => a - b);
  const fits = (bpm: number): boolean => {
    const beatMs = MINUTE_OF_BEATS_MS / bpm;
    return timesMs.every((timeMs) => Math.abs(timeMs - Math.round(timeMs / beatMs) * beatMs) <= TOLERANCE_MS);
  };
  const shortestMs = timesMs.map((timeMs, at) => timeMs - timesMs[at - 1]).filter((stepMs) => stepMs > TOLERANCE_MS)
    .reduce((least, stepMs) => Math.min(least, stepMs), Infinity);
  for (let beats = 1; beats <= MOST_BEATS_IN_SHORTEST_STEP && shortestMs < Infinity; beats++) {
    const bpm = MINUTE_OF_BEATS_MS / sharpen(shortestMs / beats, timesMs);
    const fitting = [2, 6].map((decimals) => Number(bpm.toFixed(decimals))).find(fits);
    if (fitting && fitting >= SLOWEST_BPM && fitting <= FINEST_BPM) return fitting;
  }
  return FINEST_BPM;
}
