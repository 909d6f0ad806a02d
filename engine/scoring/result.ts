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

/** What a take says of the singing. The shares run from 0 to 1, and are null where there was too little to tell. */
export interface Feedback {
  /** How near the notes the voice was. */
  pitch: number | null;
  /** The share of notes that were begun on time. */
  timing: number | null;
  /** How still the long notes were held, vibrato aside. */
  steadiness: number | null;
  /** The usual distance from the note, above it if positive. */
  offsetCents: number | null;
  tendency: "sharp" | "flat" | "centred" | null;
  /** The lowest and highest pitches that were held. */
  range: { lowMidi: number; highMidi: number } | null;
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
  /** Null until the take has ended, and for one in which nobody sang. */
  feedback: Feedback | null;
}

export const NO_SCORE: Score = {
  ...{ total: 0, notePoints: 0, goldenPoints: 0, lineBonus: 0, lines: [], feedback: null },
  ...{ delayMs: 0, delaySource: "assumed" },
};

/** A stretch of what was sung, on song time with the delay taken off, a value every 10 ms. */
export interface Trail {
  startMs: number;
  /** As sung, in whatever octave. Null where there was no voice. */
  midi: (number | null)[];
  /** 1 where the voice was on a note. */
  hit: (0 | 1)[];
}

export const TRAIL_STEP_MS = 10;

/** The notice for a song whose audio the chain could not have. */
export function withoutBacking(cause: string): string {
  return `Scored without removing the music, so the loudspeakers may have earned points. ${cause}.`;
}
