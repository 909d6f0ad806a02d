/** Finds the part of a song that people know, from its words and their timing. */

import { searchText } from "../library/search_text.ts";
import type { Line, Song } from "../song/song.ts";

export interface Span {
  startMs: number;
  endMs: number;
}

const LENGTH_MS = { least: 20_000, enough: 30_000, most: 45_000, mostIfMarked: 60_000 };
/** Words are compared in runs of this many letters, so a repeat is found however its lines are broken or varied. */
const RUN_LETTERS = 8;
/** Words that come back sooner than this are an echo within a section, not a section coming back. */
const SECTION_MS = 15_000;
/** How like a chorus words are, by the number of sections that they are sung in. */
const BY_SECTIONS = [0, 0, 0.75, 0.95, 1];
/** A line with fewer different letters is "oh oh" or "la la la". */
const REAL_WORDS_LETTERS = 5;
const WORDLESS_SHARE = 0.6;
/** A line less like a chorus than this counts against the stretch that holds it. */
const WORTH_SINGING = 0.45;
const LONG_REST_MS = 4000;
/** What each is worth, in seconds of perfect chorus. */
const WORTH = { title: 4, edge: 3, restAtEdge: 2, secondShort: -0.7, secondLong: -0.3, secondOfRest: -1, lateness: -1 };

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

/** For each line, from 0 to 1: how much of it is sung in other sections too, and whether it is after the same words. */
function repeats(lines: Line[], texts: string[]): { like: number; joined: number }[] {
  const letters = texts.join("");
  const sections = new Map<string, { count: number; atMs: number }>();
  let next = 0;
  const starts = texts.map((text, index) => {
    const start = next, { startMs } = lines[index];
    for (; next < start + text.length; next++) {
      const run = letters.slice(next, next + RUN_LETTERS);
      const { count, atMs } = sections.get(run) ?? { count: 0, atMs: -Infinity };
      if (startMs - atMs >= SECTION_MS) sections.set(run, { count: count + 1, atMs: startMs });
    }
    return start;
  });
  const likeAt = (from: number): number =>
    from < 0 ? 0 : BY_SECTIONS[sections.get(letters.slice(from, from + RUN_LETTERS))?.count ?? 0] ?? 1;
  return texts.map((text, index) => {
    const runs = Array.from({ length: Math.max(1, text.length - RUN_LETTERS + 1) }, (_, at) => starts[index] + at);
    const mean = runs.reduce((sum, from) => sum + likeAt(from), 0) / runs.length;
    return {
      like: new Set(text).size < REAL_WORDS_LETTERS ? mean * WORDLESS_SHARE : mean,
      joined: likeAt(starts[index] - RUN_LETTERS / 2),
    };
  });
}

/** Where nothing repeats, this leaves an early stretch of steady singing between two rests. */
function likeliestChorus(lines: Line[], title: string): Span | null {
  const texts = lines.map(({ text }) => lettersOf(text));
  const repeated = repeats(lines, texts);
  const restBefore = (index: number): number =>
    (lines[index]?.startMs ?? Infinity) - (lines[index - 1]?.endMs ?? -Infinity);
  /** A section begins or ends where repeated words meet others than they do elsewhere, or at a rest. */
  const edge = (inside: number, outside: number): number =>
    WORTH.edge * (repeated[inside].like - (repeated[Math.max(inside, outside)]?.joined ?? 0)) +
    WORTH.restAtEdge * Math.min(1, restBefore(Math.max(inside, outside)) / (LONG_REST_MS / 2));

  let best: Span & { worth: number } | null = null;
  for (const [first, { startMs }] of lines.entries()) {
    let sum = edge(first, first - 1) + WORTH.lateness * first / lines.length;
    let hasTitle = false;
    for (let last = first; last < lines.length && lines[last].endMs - startMs <= LENGTH_MS.most; last++) {
      const { endMs } = lines[last];
      sum += (repeated[last].like - WORTH_SINGING) * (endMs - lines[last].startMs) / 1000;
      if (last > first) sum += WORTH.secondOfRest * Math.max(0, restBefore(last) - LONG_REST_MS) / 1000;
      hasTitle ||= title.length > 3 && texts[last].includes(title);
      const worth = sum + edge(last, last + 1) + (hasTitle ? WORTH.title : 0) +
        WORTH.secondShort * Math.max(0, LENGTH_MS.least - (endMs - startMs)) / 1000 +
        WORTH.secondLong * Math.max(0, endMs - startMs - LENGTH_MS.enough) / 1000;
      if (!best || worth > best.worth) best = { startMs, endMs, worth };
    }
  }
  return best && { startMs: best.startMs, endMs: best.endMs };
}
