import { ifSung, type Piece } from "../cues/cue.ts";

export const MS_PER_UNIT = 10;
/** `\k` and its kin give a length, `\kt` a position, and `\p` turns drawing on or off. */
const TAG = /\\(kt|k[fo]?|K|p)\s?(-?\d+(?:\.\d+)?)/g;
const BLOCK = /((?<!\\)\{[^{}]*\})/;

/** Aegisub's furigana: `漢|かん`, and `#|ん` for a further beat on the same character. */
function withRuby(piece: Piece): Piece {
  const [, base, ruby, space] = /^([^|｜]+)[|｜][<!]?([^\s|｜]+)(\s*)$/.exec(piece.text) ?? [];
  return base ? { ...piece, text: (/^[#＃]$/.test(base) ? "" : base) + space, ruby } : piece;
}

/** Reads the text of an event that starts at this time. It is `timed` if it has karaoke tags. */
export function parseKaraokeText(text: string, startMs: number): { pieces: Piece[]; timed: boolean } {
  const pieces: Piece[] = [{ atMs: null, text: "" }];
  let nextMs = startMs;
  let drawing = false;
  text.split(BLOCK).forEach((part, at) => {
    if (at % 2 === 0) {
      if (!drawing) pieces.at(-1)!.text += part.replace(/\\[Nnh]/g, " ").replace(/\\([{}])/g, "$1");
      return;
    }
    for (const [, tag, digits] of part.matchAll(TAG)) {
      const ms = Number(digits) * MS_PER_UNIT;
      if (tag === "p") drawing = ms > 0;
      else if (tag === "kt") {
        if (pieces.length > 1 && nextMs < startMs + ms) pieces.push({ atMs: Math.round(nextMs), text: "" });
        nextMs = startMs + ms;
      } else {
        pieces.push({ atMs: Math.round(nextMs), text: "" });
        nextMs += ms;
      }
    }
  });
  const timed = pieces.length > 1;
  return { timed, pieces: ifSung(timed ? [...pieces.map(withRuby), { atMs: Math.round(nextMs), text: "" }] : pieces) };
}
