/** Wide enough for cymbals, and a quarter less work and disk than a CD's rate. */
export const RATE = 32_000;
/** No partial is made above this, so none can alias. */
export const TOP_HZ = 14_000;

/** Makes one note, held for so long. The note may ring on after, and starts and ends in silence. */
export type Instrument = (hz: number, seconds: number) => Float32Array;

export interface Stereo {
  left: Float32Array;
  right: Float32Array;
}

export function silence(seconds: number): Float32Array {
  return new Float32Array(Math.round(seconds * RATE));
}

/** What to multiply by at each sample, to fall to 1/e in so long. */
export function decayPerSample(seconds: number): number {
  return Math.exp(-1 / (seconds * RATE));
}

/** Eases the sound in and out, in place, so that neither end clicks. */
export function fade(samples: Float32Array, inSeconds: number, outSeconds: number): Float32Array {
  const rise = Math.min(samples.length, Math.round(inSeconds * RATE));
  const fall = Math.min(samples.length, Math.round(outSeconds * RATE));
  for (let i = 0; i < rise; i++) samples[i] *= (i / rise) ** 2 * (3 - 2 * i / rise);
  for (let i = 0; i < fall; i++) samples[samples.length - 1 - i] *= (i / fall) ** 2 * (3 - 2 * i / fall);
  return samples;
}

/** Adds a sine wave that dies away. */
export function ring(samples: Float32Array, hz: number, level: number, decaySeconds: number): void {
  if (hz > TOP_HZ) return;
  const angle = 2 * Math.PI * hz / RATE, decay = decayPerSample(decaySeconds);
  const a = 2 * decay * Math.cos(angle), b = decay * decay;
  const audible = Math.min(samples.length, Math.round(9 * decaySeconds * RATE));
  for (let i = 1, now = level * Math.sin(angle), before = 0; i < audible; i++) {
    samples[i] += now;
    const next = a * now - b * before;
    before = now;
    now = next;
  }
}

/** A second-order filter, in place: a state-variable filter with trapezoidal integrators. */
export function filter(
  samples: Float32Array,
  pass: "low" | "band" | "high",
  hz: number,
  q = Math.SQRT1_2,
): Float32Array {
  const g = Math.tan(Math.PI * hz / RATE), scale = 1 / (1 + g / q + g * g), feedback = 1 / q + g;
  const lowShare = Number(pass === "low"), bandShare = Number(pass === "band") / q, highShare = Number(pass === "high");
  for (let i = 0, first = 0, second = 0; i < samples.length; i++) {
    // The tiny offset keeps the state clear of denormal numbers, which are very slow.
    const high = (samples[i] + 1e-20 - feedback * first - second) * scale;
    const band = g * high + first, low = g * band + second;
    first = g * high + band;
    second = g * band + low;
    samples[i] = low * lowShare + band * bandShare + high * highShare;
  }
  return samples;
}
