import type { PitchTrack } from "./pitch_track.ts";

export const MIN_HZ = 65;
export const MAX_HZ = 1100;

/** Turns a stream of 16 kHz samples into frames. The frames do not depend on how the stream is cut. */
export interface PitchDetector {
  /** Takes samples within ±1, and appends the frames that they complete to its track. */
  push(samples: Float32Array): void;
  /** Appends the frames that were waiting for more audio. */
  end(): void;
}

export type DetectorFactory = (track: PitchTrack) => PitchDetector;
