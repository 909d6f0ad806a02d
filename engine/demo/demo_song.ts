import type { Picture } from "../art/picture.ts";
import type { Instrument } from "./sound/signal.ts";

/** An instrument's place in the mix. */
export interface Player {
  instrument: Instrument;
  db: number;
  /** From -1, left, to 1. */
  pan?: number;
  /** The share that is sent to the reverb. */
  reverb?: number;
  /** What a player with a pattern takes from the chords. A drum takes nothing. */
  role?: "bass" | "chords";
  /** The lowest note that it takes, such as "E3". */
  lowest?: string;
}

/**
 * Rhythms by player, a character a sixteenth note, repeated to fill the time. Spaces and bar lines are for the eye.
 *
 * - `.` rests, and `-` holds, moving with the chord.
 * - `X`, `x` and `o` strike a drum, or a whole chord, hard, plainly or softly.
 * - For chords, `1` to `5` are single notes, counted from the bottom.
 * - For a bass, `1`, `3`, `5` and `8` are degrees of the chord, and `>` leads into the next beat's.
 */
export type Patterns = Record<string, string>;

/**
 * A tune is notes with their lengths in beats, one if not given: "C4 F#4:1.5 _:0.5", where `_` rests. `rap` and `shout`
 * stand in for a pitch. Words are cut into a syllable a note by hyphens; `~` holds one over a note, and `*` makes it golden.
 */
export interface Verse {
  /** A string a line. Each line starts where the one before ends. */
  tune: string[];
  words: string[];
  /** Which of the song's parts sings it, if not the first. */
  part?: number;
  delayBeats?: number;
}

export interface Section {
  /** Bars of four beats, parted by `|`. The chords in a bar share it equally. */
  chords: string;
  /** In semitones, for chords and tunes alike. */
  transpose?: number;
  groove: Patterns;
  /** Played once, in place of the end of the groove. */
  fill?: Patterns;
  /** Tunes by player. */
  solos?: Record<string, string>;
  verses?: Verse[];
}

export interface DemoSong {
  /** Raise it with any change to the song, or to how it sounds or looks, and installed copies are made again. */
  version: number;
  title: string;
  artist: string;
  genre: string;
  /** The tune that it is sung to. */
  origin: string;
  bpm: number;
  /** How far through a beat its second eighth note comes. Straight time is 0.5. */
  swing: number;
  /** Each singer's part, and who plays its melody for them to follow. */
  parts: { name: string; guide: Player }[];
  band: Record<string, Player>;
  sections: Section[];
  paintCover(picture: Picture): void;
}
