import type { Kernels } from "./kernels.ts";

export const DETECTOR_NAMES = ["descant", "pitchfinder"] as const;
export type DetectorName = typeof DETECTOR_NAMES[number];

export const DEFAULT_DETECTOR: DetectorName = "descant";

/** Finds the pitch of a voice from 65 to 1,100 Hz, a hop at a time. The sizes are those of kernels/sizes.ts. */
export interface PitchDetector {
  /** The caller puts the next `HOP` samples here. */
  readonly input: Float32Array;
  /** MIDI pitch (NaN for no voice), confidence and level in dB of each of the `RECENT_FRAMES`, the newest first. */
  readonly output: Float32Array;
  /** The powers are those of the music that may be left in the frame, and of the music that was taken out. */
  step(doubtPower: number, echoPower: number): void;
  /** Starts at another place in the take, with what another of its kind has learnt. */
  restart(teacher: this): void;
  /** What was heard so far may have been the music. */
  forgetSinger(): void;
}

export type DetectorClass = new (kernels: Kernels) => PitchDetector;
