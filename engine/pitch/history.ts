import { floatsAt, type Kernels } from "./kernels.ts";
import { DECIMATOR_DELAY, HOP } from "./kernels/sizes.ts";
import { FRAME_SAMPLES } from "./pitch_track.ts";

/** A power of two: about 33 s. */
export const HISTORY_SAMPLES = 1 << 18;

/** A microphone's latest samples at the listening rate, kept so that they can be listened to again. */
export class History {
  readonly #ring = new Float32Array(HISTORY_SAMPLES);
  readonly #decimator: number;
  readonly #input: Float32Array;
  readonly #output: Float32Array;
  #filled = 0;
  #length = -DECIMATOR_DELAY;

  constructor(private readonly kernels: Kernels) {
    this.#decimator = kernels.newDecimator();
    this.#input = floatsAt(kernels, kernels.decimatorInput(this.#decimator), FRAME_SAMPLES);
    this.#output = floatsAt(kernels, kernels.decimatorOutput(this.#decimator), HOP);
  }

  /** How many samples there have been. */
  get length(): number {
    return this.#length;
  }

  /** Takes 16 kHz samples from an index, no further than the end of a hop, and gives the index after them. */
  take(samples: Int16Array, from: number): number {
    const input = this.#input, filled = this.#filled;
    const count = Math.min(samples.length - from, FRAME_SAMPLES - filled);
    for (let i = 0; i < count; i++) input[filled + i] = samples[from + i] * (1 / 32768);
    this.#filled = (filled + count) % FRAME_SAMPLES;
    if (this.#filled === 0) {
      this.kernels.decimate(this.#decimator);
      const ring = this.#ring, output = this.#output, length = this.#length;
      for (let i = 0; i < HOP; i++) ring[(length + i) & (HISTORY_SAMPLES - 1)] = output[i];
      this.#length += HOP;
    }
    return from + count;
  }

  readInto(out: Float32Array, from: number): void {
    const ring = this.#ring;
    for (let i = 0; i < out.length; i++) out[i] = ring[(from + i) & (HISTORY_SAMPLES - 1)];
  }
}
