/** Zero crossings of the sinc on each side, at the lower of the two rates. */
const ZERO_CROSSINGS = 24;
/** With this Kaiser window and cut-off, the band is flat to 80% of Nyquist and aliases are 80 dB down. */
const KAISER_BETA = 8;
const CUTOFF = 0.895;
/** Rates with a small common divisor get the nearest of this many phases, which is within 1/2000 of a sample. */
const MAX_PHASES = 1024;

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12 * sum; k++) sum += term *= (x / (2 * k)) ** 2;
  return sum;
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** `| 0` spares V8 a check for overflow at every index. The length is a multiple of 4. */
function dot(x: Float64Array, xFrom: number, y: Float64Array, yFrom: number, length: number): number {
  let a = 0, b = 0, c = 0, d = 0;
  for (let i = xFrom | 0, k = yFrom | 0, end = xFrom + length | 0; i < end; i = i + 4 | 0, k = k + 4 | 0) {
    a += x[i] * y[k];
    b += x[i + 1 | 0] * y[k + 1 | 0];
    c += x[i + 2 | 0] * y[k + 2 | 0];
    d += x[i + 3 | 0] * y[k + 3 | 0];
  }
  return a + b + c + d;
}

/**
 * Changes the sample rate of a stream with a windowed sinc. Output sample n lies at exactly n / toHz seconds, so
 * nothing is delayed, and the result does not depend on how the input is cut.
 */
export class Resampler {
  readonly #up: number;
  readonly #down: number;
  readonly #reach: number;
  readonly #phases: number;
  readonly #kernels: Float64Array;
  #held: Float64Array;
  /** Where the next output lies, in steps of 1 / up of an input sample, from the first sample held. */
  #cursor = 0;

  constructor(fromHz: number, toHz: number) {
    const divisor = gcd(Math.round(fromHz), Math.round(toHz));
    this.#up = Math.round(toHz) / divisor;
    this.#down = Math.round(fromHz) / divisor;
    const scale = Math.min(1, this.#up / this.#down);
    const reach = this.#reach = 2 * Math.ceil(ZERO_CROSSINGS / scale / 2);
    this.#phases = Math.min(this.#up, MAX_PHASES);
    this.#kernels = new Float64Array((this.#phases + 1) * 2 * reach);
    for (let phase = 0; phase <= this.#phases; phase++) {
      const kernel = Array.from({ length: 2 * reach }, (_, tap) => {
        const distance = tap - (reach - 1) - phase / this.#phases;
        const x = Math.PI * distance * scale * CUTOFF;
        return (x === 0 ? 1 : Math.sin(x) / x) * besselI0(KAISER_BETA * Math.sqrt(1 - (distance / reach) ** 2));
      });
      const gain = kernel.reduce((sum, tap) => sum + tap);
      this.#kernels.set(kernel.map((tap) => tap / gain), phase * 2 * reach);
    }
    this.#held = new Float64Array(reach - 1);
  }

  push(input: Float32Array): Float32Array<ArrayBuffer> {
    if (this.#up === this.#down) return input.slice();
    const up = this.#up, taps = 2 * this.#reach, kernels = this.#kernels;
    const samples = new Float64Array(this.#held.length + input.length);
    samples.set(this.#held);
    samples.set(input, this.#held.length);

    const out = new Float32Array(
      Math.max(0, Math.ceil(((samples.length - taps + 1) * up - this.#cursor) / this.#down)),
    );
    let cursor = this.#cursor;
    for (let n = 0; n < out.length; n++, cursor += this.#down) {
      const first = Math.floor(cursor / up);
      const kernel = Math.round((cursor - first * up) * this.#phases / up) * taps;
      out[n] = dot(samples, first, kernels, kernel, taps);
    }
    const used = Math.floor(cursor / up);
    this.#held = samples.slice(used);
    this.#cursor = cursor - used * up;
    return out;
  }

  /** Gives the last samples, which were waiting for what follows them. */
  flush(): Float32Array<ArrayBuffer> {
    return this.push(new Float32Array(this.#up === this.#down ? 0 : this.#reach));
  }
}

export function resample(samples: Float32Array, fromHz: number, toHz: number): Float32Array<ArrayBuffer> {
  const resampler = new Resampler(fromHz, toHz);
  const body = resampler.push(samples);
  const tail = resampler.flush();
  const out = new Float32Array(body.length + tail.length);
  out.set(body);
  out.set(tail, body.length);
  return out;
}
