export const MAX_SCORE = 10_000;
export const MAX_DELAY_MS = 800;

export interface LineResult {
  /** The line's index in its voice. A line with nothing to score, such as a freestyle one, has no result. */
  line: number;
  startMs: number;
  text: string;
  /** From 0 to 1. */
  accuracy: number;
  /** Its notes and its bonus together, rounded. */
  points: number;
}

/** Where a microphone's delay came from: given by the user, measured, kept from the last song, or not yet known. */
export type DelaySource = "given" | "music" | "singing" | "remembered" | "assumed";

export function isMeasured(source: DelaySource): boolean {
  return source === "music" || source === "singing";
}

export interface Score {
  /** The sum of the three kinds of points. */
  total: number;
  notePoints: number;
  goldenPoints: number;
  lineBonus: number;
  /** How late the microphone hears the song. */
  delayMs: number;
  delaySource: DelaySource;
  /** The lines that are over, in order. */
  lines: LineResult[];
}

/** A stretch of what was sung, on song time with the delay taken off, a value every 10 ms. */
export interface Trail {
  startMs: number;
  /** As sung, in whatever octave. Null where there was no voice. */
  midi: (number | null)[];
  /** 1 where the voice was on a note. */
  hit: (0 | 1)[];
}

export const TRAIL_STEP_MS = 10;
