import type { Piece } from "../cues/cue.ts";

const TIME = /^(?:(\d+):(?=\d+:\d+[.,]))?(\d+)[:.](\d{1,2})(?:[.,:](\d+))?$/;

/** Reads `1:02.50` and its other spellings, in ms. `a:b:c` has hours only where a fraction follows as well. */
export function parseTime(text: string): number | null {
  const match = TIME.exec(text.trim());
  if (!match) return null;
  const [, hours = "0", minutes, seconds, fraction = "0"] = match;
  return Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(`${seconds}.${fraction}`)) * 1000);
}

interface Stamp {
  startMs: number;
  /** Given by a range, such as `[01:02.50-01:05.00]`. */
  endMs: number | null;
}

/** Takes the `[…]` stamps from the start of a row. */
export function takeStamps(row: string): { stamps: Stamp[]; rest: string } {
  const stamps: Stamp[] = [];
  let taken = 0;
  for (const [whole, from, to] of row.matchAll(/\s*\[([\d:., ]{3,20})(?:-([\d:., ]{3,20}))?\]/gy)) {
    const startMs = parseTime(from);
    if (startMs === null) break;
    stamps.push({ startMs, endMs: to ? parseTime(to) : null });
    taken += whole.length;
  }
  return { stamps, rest: row.slice(taken) };
}

export function splitAtWordTags(text: string): Piece[] {
  const pieces: Piece[] = [{ atMs: null, text: "" }];
  text.split(/([<[][\d:., ]{3,20}[>\]])/).forEach((part, at) => {
    const atMs = at % 2 === 1 ? parseTime(part.slice(1, -1)) : null;
    if (atMs === null) pieces.at(-1)!.text += part;
    else pieces.push({ atMs, text: "" });
  });
  return pieces;
}
