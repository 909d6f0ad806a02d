import { RATE, type Stereo } from "../demo/sound/signal.ts";

type Biquad = [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The two stages of ITU-R BS.1770's K-weighting, from their analogue prototypes. */
function kWeighting(): [Biquad, Biquad] {
  const stage = (hz: number, q: number, [high, band, low]: number[]): Biquad => {
    const k = Math.tan(Math.PI * hz / RATE), a0 = 1 + k / q + k * k;
    const [middle, bottom] = [band * k / q, low * k * k];
    const [b0, b1, b2] = [high + middle + bottom, 2 * (bottom - high), high - middle + bottom];
    return [b0 / a0, b1 / a0, b2 / a0, 2 * (k * k - 1) / a0, (1 - k / q + k * k) / a0];
  };
  return [stage(1682, 0.7072, [1.585, 1.259, 1]), stage(38.14, 0.5003, [1, 0, 0])];
}

const [SHELF, HIGH_PASS] = kWeighting();
const WINDOW = 0.4 * RATE;
/** Windows with less power than this, or than a tenth of the mean, are left out. */
const SILENCE = 1e-9;

function windowPower(samples: Float32Array, from: number, state: Float64Array): number {
  const [b0, b1, b2, a1, a2] = SHELF, [c0, c1, c2, d1, d2] = HIGH_PASS;
  let [s1, s2, t1, t2] = state, sum = 0;
  for (let i = from, end = Math.min(samples.length, from + WINDOW); i < end; i++) {
    // The tiny offset keeps the state clear of denormal numbers, which are very slow.
    const x = samples[i] + 1e-20, y = b0 * x + s1, z = c0 * y + t1;
    s1 = b1 * x - a1 * y + s2;
    s2 = b2 * x - a2 * y;
    t1 = c1 * y - d1 * z + t2;
    t2 = c2 * y - d2 * z;
    sum += z * z;
  }
  state.set([s1, s2, t1, t2]);
  return sum / WINDOW;
}

/** Integrated loudness of a sound that is given piece by piece. */
export class LoudnessMeter {
  readonly #states = [new Float64Array(4), new Float64Array(4)];
  readonly #powers: number[] = [];

  add({ left, right }: Stereo): void {
    for (let at = 0; at < left.length; at += WINDOW) {
      this.#powers.push(windowPower(left, at, this.#states[0]) + windowPower(right, at, this.#states[1]));
    }
  }

  /** Null for silence. */
  lufs(): number | null {
    const meanAbove = (gate: number): number => {
      const powers = this.#powers.filter((power) => power > gate);
      return powers.reduce((sum, power) => sum + power, 0) / powers.length;
    };
    const mean = meanAbove(meanAbove(SILENCE) / 10);
    return mean > 0 ? -0.691 + 10 * Math.log10(mean) : null;
  }
}
