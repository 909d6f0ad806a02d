import { makeLine } from "../../make_line.ts";
import type { Line, Syllable } from "../../song.ts";
import { paceOf, sungLengthMs } from "../../sung_length.ts";
import type { Lyric } from "./lyrics.ts";
import type { Setting } from "./melody.ts";
import type { Note } from "./sequence.ts";
import { countUpTo } from "./sorted.ts";

/** A word this close to its note keeps its own time. Further off, the note is what the singer hears. */
const TOGETHER_MS = 40;
/** A line's last syllable goes on over notes that follow without a rest. If they go on and on, they are an interlude. */
const CLOSING = { restMs: 200, longestMs: 5000 };
/** Shorter notes are grace notes, which nobody can be asked to hit. */
const SHORTEST_MS = 45;

function startOf({ ms }: Lyric, index: number, setting: Setting | null): number {
  const noteMs = setting?.strand.starts[setting.matches[index]];
  if (noteMs === undefined) return ms + (setting?.leadMs ?? 0);
  return Math.abs(noteMs - ms) <= TOGETHER_MS ? ms : noteMs;
}

/** The notes to which a lyric is sung: the one that starts with it or is sounding then, and those up to the next. */
function notesFor({ strand, matches }: Setting, index: number, startMs: number, untilMs: number): Note[] {
  const { tune, starts } = strand;
  let first = matches[index];
  if (first < 0) {
    first = countUpTo(starts, startMs) - 1;
    if (first < 0 || tune[first].endMs < startMs + 2 * SHORTEST_MS) first++;
  }
  const end = countUpTo(starts, untilMs - TOGETHER_MS - 1);
  return tune.slice(first, matches[index] < 0 ? end : Math.max(end, first + 1));
}

function closingNotes(notes: Note[], { text }: Lyric): Note[] {
  // An event with several words has several notes, with rests among them.
  const words = text.trim().split(/\s+/).length, restMs = words > 2 ? 4 * CLOSING.restMs : CLOSING.restMs;
  const rest = notes.findIndex((note, index) => index > 0 && note.startMs - notes[index - 1].endMs > restMs);
  const joined = rest < 0 ? notes : notes.slice(0, rest);
  const spanMs = joined.length > 0 ? joined[joined.length - 1].startMs - joined[0].startMs : 0;
  return spanMs <= CLOSING.longestMs + (words - 1) * 1000 ? joined : joined.slice(0, words);
}

/** Joins words and notes into lines. Also gives the notes that were used. */
export function setWords(lyrics: Lyric[][], settings: (Setting | null)[]): { lines: Line[]; sung: Note[] } {
  let latestMs = 0;
  const starts = lyrics.map((line, at) =>
    line.map((lyric, index) => latestMs = Math.max(latestMs, startOf(lyric, index, settings[at])))
  );
  const nextLineMs = (at: number): number => starts[at + 1]?.[0] ?? Infinity;
  const paceMs = paceOf(lyrics.map((line, at) => ({
    text: line.map(({ text }) => text).join(""),
    roomMs: nextLineMs(at) - starts[at][0],
  })));
  const hasMelody = settings.some(Boolean), sung: Note[] = [];

  const syllablesOf = (at: number, index: number): Syllable[] => {
    const lyric = lyrics[at][index], setting = settings[at], startMs = starts[at][index];
    const isLast = index === lyrics[at].length - 1, untilMs = isLast ? nextLineMs(at) : starts[at][index + 1];
    const words = { text: lyric.text, ...lyric.ruby && { ruby: lyric.ruby }, startMs: Math.round(startMs) };
    const found = setting ? notesFor(setting, index, startMs, untilMs) : [];
    const all = isLast ? closingNotes(found, lyric) : found;
    if (all.length === 0) {
      const endMs = Math.round(startMs + sungLengthMs(lyric.ruby || lyric.text, untilMs - startMs, paceMs));
      return [{ ...words, endMs, midi: null, kind: hasMelody || lyric.part === "w" ? "free" : "normal" }];
    }
    for (const note of all) sung.push(note);
    const endOf = (notes: Note[], n: number): number => Math.min(notes[n].endMs, notes[n + 1]?.startMs ?? untilMs);
    const long = all.filter((note, n) => endOf(all, n) - note.startMs >= SHORTEST_MS);
    const notes = long.length > 0 ? long : all.slice(0, 1);
    return notes.map((note, n) => {
      const opening = n === 0 ? words : { text: "", startMs: Math.round(Math.max(note.startMs, startMs)) };
      const endMs = Math.max(opening.startMs, Math.round(endOf(notes, n)));
      return { ...opening, endMs, midi: note.midi, kind: "normal" };
    });
  };
  const lines = lyrics.map((line, at) => makeLine(line.flatMap((_, index) => syllablesOf(at, index))));
  return { lines, sung };
}
