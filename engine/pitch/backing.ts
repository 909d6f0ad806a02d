/** What the loudspeakers play, at the listening rate, from song time 0. */
export interface Backing {
  /** The mean of the channels. */
  mid: Float32Array;
  /** Half of left minus right. Null where they are as good as the same. */
  side: Float32Array | null;
}

/** Fills `out` from a position in the samples, with silence where there are none. */
export function readInto(out: Float32Array, samples: Float32Array, from: number): void {
  for (let i = 0; i < out.length; i++) out[i] = from + i >= 0 && from + i < samples.length ? samples[from + i] : 0;
}

export function powerOf(samples: Float32Array): number {
  let total = 0;
  for (let i = 0; i < samples.length; i++) total += samples[i] * samples[i];
  return total / samples.length;
}
