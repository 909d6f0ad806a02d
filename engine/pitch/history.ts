import { floatsAt, type Kernels } from "./kernels.ts";
import { BLOCK, DECIMATOR_DELAY } from "./kernels/sizes.ts";

/** A power of two: about 33 s. */
export const HISTORY_SAMPLES = 1 << 18;
const INPUT_SAMPLES = 2 * BLOCK;

/** A microphone's latest samples at the listening rate, kept so that they can be listened to again. */
export class History {
  readonly #ring = new Float32Array(HISTORY_SAMPLES);
  readonly #decimator: number;
  readonly #input: Float32Array;
  readonly #output: Float32Array;
  // Silence before the start makes up for the decimator's delay, so that a block is ready the moment its sound is in.
  #filled = 2 * (BLOCK - DECIMATOR_DELAY);
  #length = -BLOCK;

  constructor(private readonly kernels: Kernels) {
    this.#decimator = kernels.newDecimator();
    this.#input = floatsAt(kernels, kernels.decimatorInput(this.#decimator), INPUT_SAMPLES);
    this.#output = floatsAt(kernels, kernels.decimatorOutput(this.#decimator), BLOCK);
  }

  /** How many samples there have been. */
  get length(): number {
    return this.#length;
  }

  /** Takes 16 kHz samples from an index, no further than the end of a block, and gives the index after them. */
  take(samples: Int16Array, from: number): number {
    const input = this.#input, filled = this.#filled;
    const count = Math.min(samples.length - from, INPUT_SAMPLES - filled);
    for (let i = 0; i < count; i++) input[filled + i] = samples[from + i] * (1 / 32768);
    this.#filled = (filled + count) % INPUT_SAMPLES;
    if (this.#filled === 0) {
      this.kernels.decimate(this.#decimator);
      const ring = this.#ring, output = this.#output, length = this.#length;
      for (let i = 0; i < BLOCK; i++) ring[(length + i) & (HISTORY_SAMPLES - 1)] = output[i];
      this.#length += BLOCK;
    }
    return from + count;
  }

  readInto(out: Float32Array, from: number): void {
    const ring = this.#ring;
    for (let i = 0; i < out.length; i++) out[i] = ring[(from + i) & (HISTORY_SAMPLES - 1)];
  }
}
