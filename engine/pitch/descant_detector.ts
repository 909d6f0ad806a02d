import type { PitchDetector } from "./detector.ts";
import { floatsAt, type Kernels } from "./kernels.ts";
import { HOP, RECENT_FRAMES } from "./kernels/sizes.ts";

/** Our own tracker. All its work is in kernels/tracker.ts. */
export class DescantDetector implements PitchDetector {
  readonly input: Float32Array;
  readonly output: Float32Array;
  readonly #tracker: number;

  constructor(private readonly kernels: Kernels) {
    this.#tracker = kernels.newTracker();
    this.input = floatsAt(kernels, kernels.trackerInput(this.#tracker), HOP);
    this.output = floatsAt(kernels, kernels.trackerOutput(this.#tracker), 3 * RECENT_FRAMES);
  }

  step(doubtPower: number, echoPower: number): void {
    this.kernels.track(this.#tracker, doubtPower, echoPower);
  }

  restart(teacher: this): void {
    this.kernels.restartTracker(this.#tracker, teacher.#tracker);
  }

  forgetSinger(): void {
    this.kernels.forgetSinger(this.#tracker);
  }
}
