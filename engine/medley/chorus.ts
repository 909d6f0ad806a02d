/** Finds the part of a song that people know, from its words and their timing. */

import { searchText } from "../library/search_text.ts";
import type { Line, Song } from "../song/song.ts";

export interface Span {
  startMs: number;
  endMs: number;
}

const LENGTH_MS = { least: 20_000, most: 45_000, mostIfMarked: 60_000 };
/** Words are compared in runs of this many letters, so a repeat is found however its lines are broken or varied. */
const RUN_LETTERS = 8;
/** Words that come back sooner than this are an echo within a section, not a section coming back. */
const SECTION_MS = 15_000;
/** How like a chorus words are, by the number of sections that they are sung in. */
const BY_SECTIONS = [0, 0, 0.75, 0.95, 1];
/** A line with fewer different letters is "oh oh" or "la la la". */
const REAL_WORDS_LETTERS = 5;
/** A line less like a chorus than this counts against the stretch that holds it. */
const WORTH_SINGING = 0.45;
const LONG_REST_MS = 4000;
/** What each is worth, in seconds of perfect chorus. */
const WORTH = { title: 4, edge: 3, restAtEdge: 2, secondShort: -0.7, secondOfRest: -1, lateness: -1 };

/** One singer's way through a song: the first voice, and the others' lines where it rests. */
export function leadLines(song: Song): Line[] {
  const lines: Line[] = [];
  for (const voice of song.voices) {
    const isFree = (line: Line): boolean => !lines.some((it) => it.startMs < line.endMs && line.startMs < it.endMs);
    lines.push(...voice.lines.filter(isFree));
  }
  return lines.filter(({ startMs, endMs }) => startMs >= song.startMs && endMs <= (song.endMs ?? Infinity))
    .sort((a, b) => a.startMs - b.startMs);
}

/** From the start of a line to the end of one. Null for a song with no line that would fit. */
export function findChorus(song: Song): Span | null {
  const lines = leadLines(song);
  return (song.medley && markedChorus(lines, song.medley)) ?? likeliestChorus(lines, lettersOf(song.title));
}

function markedChorus(lines: Line[], mark: Span): Span | null {
  const marked = lines.filter(({ startMs, endMs }) => {
    const middleMs = (startMs + endMs) / 2;
    return middleMs >= mark.startMs && middleMs <= mark.endMs;
  });
  const last = marked.findLast(({ endMs }) => endMs - marked[0].startMs <= LENGTH_MS.mostIfMarked);
  return last ? { startMs: marked[0].startMs, endMs: last.endMs } : null;
}

/** Without what is in brackets, which is a title's edition or a line's backing vocal. */
function lettersOf(text: string): string {
  return searchText(text).replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, "");
}

/** For each line, from 0 to 1: how much of it is sung again in other sections. */
function likeness(lines: Line[], texts: string[]): number[] {
  const letters = texts.join("");
  const sections = new Map<string, { count: number; atMs: number }>();
  let next = 0;
  const runs = texts.map((text, index) =>
    Array.from({ length: text.length }, (_, at) => {
      // A line's last runs end with it, unless it is too short to tell by itself.
      const from = next + Math.max(0, Math.min(at, text.length - RUN_LETTERS));
      const run = letters.slice(from, from + RUN_LETTERS);
      const { count, atMs } = sections.get(run) ?? { count: 0, atMs: -Infinity };
      const { startMs } = lines[index];
      if (startMs - atMs >= SECTION_MS) sections.set(run, { count: count + 1, atMs: startMs });
      if (at === text.length - 1) next += text.length;
      return run;
    })
  );
  return runs.map((ofLine, index) => {
    const sum = ofLine.reduce((sum, run) => sum + (BY_SECTIONS[sections.get(run)!.count] ?? 1), 0);
    return sum / Math.max(1, ofLine.length) * (new Set(texts[index]).size < REAL_WORDS_LETTERS ? 0.6 : 1);
  });
}

/** Where nothing repeats, this leaves an early stretch of steady singing between two rests. */
function likeliestChorus(lines: Line[], title: string): Span | null {
  const texts = lines.map(({ text }) => lettersOf(text));
  const like = likeness(lines, texts);
  const restBefore = (index: number): number =>
    (lines[index]?.startMs ?? Infinity) - (lines[index - 1]?.endMs ?? -Infinity);
  /** How well a stretch begins or ends between two lines. */
  const edge = (inside: number, outside: number): number =>
    WORTH.edge * (like[inside] - (like[outside] ?? 0)) +
    WORTH.restAtEdge * Math.min(1, restBefore(Math.max(inside, outside)) / (LONG_REST_MS / 2));

  let best: Span & { worth: number } | null = null;
  for (const [first, { startMs }] of lines.entries()) {
    let sum = edge(first, first - 1) + WORTH.lateness * first / lines.length;
    let hasTitle = false;
    for (let last = first; last < lines.length && lines[last].endMs - startMs <= LENGTH_MS.most; last++) {
      const { endMs } = lines[last];
      sum += (like[last] - WORTH_SINGING) * (endMs - lines[last].startMs) / 1000;
      if (last > first) sum += WORTH.secondOfRest * Math.max(0, restBefore(last) - LONG_REST_MS) / 1000;
      hasTitle ||= title.length > 3 && texts[last].includes(title);
      const worth = sum + edge(last, last + 1) + (hasTitle ? WORTH.title : 0) +
        WORTH.secondShort * Math.max(0, LENGTH_MS.least - (endMs - startMs)) / 1000;
      if (!best || worth > best.worth) best = { startMs, endMs, worth };
    }
  }
  return best && { startMs: best.startMs, endMs: best.endMs };
}
