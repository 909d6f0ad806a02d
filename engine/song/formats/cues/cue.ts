/** What every format of lyrics without notes is first read into. */

/** The singer of a line that is for everyone. */
export const BOTH = 0;

/** Text from one time to the next. It has no time at the start of a line, and no words in a pause or at the end. */
export interface Piece {
  atMs: number | null;
  text: string;
  ruby?: string;
  /** Where it is known which of its letters the ruby is for, in the order of the text. */
  readings?: Reading[];
}

export interface Reading {
  base: string;
  ruby: string;
}

/** One showing of a line, or a time without words, which ends the line before. */
export interface Cue {
  /** Of the file, for messages. Null where the words come from a tag. */
  line: number | null;
  startMs: number;
  endMs: number | null;
  /** 1, 2 and so on, or `BOTH`. */
  singer: number;
  /** Empty where there are no words. */
  pieces: Piece[];
  translation?: string;
}

/** A word or syllable of a format that gives each its own times. Without a start it is part of the one before. */
export interface Word {
  text: string;
  startMs: number | null;
  endMs: number | null;
  ruby?: string;
}

/** Files from Chinese services open with their credits as timed lines. */
const CREDIT = new RegExp(
  "^(?:作?[词詞曲]|[词詞]曲|[编編]曲|[制製]作人?|[监監][制製]|演唱|歌手|原唱|混音|母[带帶]|[录錄]音|和[声聲]|出品|" +
    "(?:lyrics|music|composed|written|arranged|produced) by|composer|lyricist|arranger|producer)\\s*[:：]",
  "i",
);
/** What captions show while no one sings. */
const STAGE_DIRECTION = /^[♪♫\s]*[[(](?:music|instrumental|applause|musik|musique|música|音楽|音乐)[\])][♪♫\s]*$/i;

export function textOf(pieces: { text: string }[]): string {
  return pieces.map(({ text }) => text).join("").replace(/\s+/g, " ").trim();
}

export function isSung(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text) && !CREDIT.test(text) && !STAGE_DIRECTION.test(text);
}

/** Gives nothing where the pieces hold no sung words, as a cue wants. */
export function ifSung(pieces: Piece[]): Piece[] {
  return isSung(textOf(pieces)) ? pieces : [];
}

/** A word's end becomes a pause, unless the next word has begun by then. */
export function piecesOf(words: Word[]): Piece[] {
  const pieces: Piece[] = [];
  let pauseMs: number | null = null;
  for (const { text, startMs, endMs, ruby } of words) {
    const last = pieces.at(-1);
    const readings = ruby ? [{ base: text.trim(), ruby }] : [];
    if (startMs === null || text.trim() === "") {
      if (last) {
        last.text += text;
        last.readings?.push(...readings);
      } else pieces.push({ atMs: null, text, ruby, readings });
      continue;
    }
    if (pauseMs !== null && pauseMs < startMs) pieces.push({ atMs: pauseMs, text: "" });
    pieces.push({ atMs: startMs, text, ruby, readings });
    pauseMs = endMs;
  }
  return ifSung(pauseMs === null ? pieces : [...pieces, { atMs: pauseMs, text: "" }]);
}
