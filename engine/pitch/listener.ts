import type { PitchDetector } from "./detector.ts";
import { PitchTrack } from "./pitch_track.ts";
import { PitchfinderDetector } from "./pitchfinder_detector.ts";

/** The first half of the scoring chain: from a microphone's samples to its pitch track. It never sees the chart. */
export class Listener {
  readonly track = new PitchTrack();
  readonly #detector: PitchDetector = new PitchfinderDetector(this.track);

  push(samples: Int16Array): void {
    this.#detector.push(Float32Array.from(samples, (sample) => sample / 32768));
  }

  end(): void {
    this.#detector.end();
  }
}
