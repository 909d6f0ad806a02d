/** What a format could not hold, found by reading back what was written rather than from a list of its abilities. */

import { wordsOf } from "./formats/cues/script.ts";
import { quote } from "./report.ts";
import type { Line, Song, Syllable } from "./song.ts";

/** Rounding to whole milliseconds is not worth a word. */
const UNNOTICED_MS = 1;
/** A line's copy is looked for among so many, from this long before it. */
const NEAR_LINES = 12;
const NEAR_MS = 100;

function linesOf({ voices }: Song): Line[] {
  const lines = voices.flatMap(({ lines }) => lines).map((line) => ({ ...line, syllables: wordsOf(line) }));
  return lines.sort((a, b) => a.syllables[0].startMs - b.syllables[0].startMs);
}

function syllablesOf({ voices }: Song): Syllable[] {
  return voices.flatMap(({ lines }) => lines).flatMap(({ syllables }) => syllables);
}

function anyOf(test: (syllable: Syllable) => unknown): (song: Song) => unknown {
  return (song) => syllablesOf(song).some(test);
}

/** Each is lost where a song has it, and the copy has something else. */
const ASPECTS: Record<string, (song: Song) => unknown> = {
  "pitches": anyOf(({ midi }) => midi !== null),
  "golden notes": anyOf(({ kind }) => kind === "golden" || kind === "goldenRap"),
  "the marking of rap": anyOf(({ kind }) => kind === "rap" || kind === "goldenRap"),
  "the marking of freestyle": anyOf(({ kind }) => kind === "free"),
  "ruby": anyOf(({ ruby }) => ruby),
  "translations": ({ voices }) => voices.some(({ lines }) => lines.some(({ translation }) => translation)),
  "who sings each line": ({ voices }) => voices.length > 1 && voices.length,
  "the singers' names": ({ voices }) =>
    voices.length > 1 && voices.map(({ name }) => name).filter((name) => !/^P\d$/.test(name)).sort().join(),
  "the title": ({ title }) => title,
  "the artist": ({ artist }) => artist,
  "the album": ({ album }) => album,
  "the language": ({ language }) => language,
  "the genre": ({ genre }) => genre,
  "the year": ({ year }) => year,
  "where playing starts and ends": ({ startMs, endMs }) => (startMs > 0 || endMs !== null) && [startMs, endMs],
  "the preview's start": ({ previewStartMs }) => previewStartMs,
  "the medley": ({ medley }) => medley !== null,
  "the video's gap": ({ videoGapMs }) => videoGapMs,
  "words without times": ({ untimed }) => untimed,
};

/** Finds each line again among those of the same words, as lines may have changed voice or merged. */
function lostFromLines(song: Song, copy: Song): string[] {
  const key = ({ syllables }: Line): string => syllables.map(({ text }) => text).join("\n");
  const copies = Map.groupBy(linesOf(copy), key);
  const lines = linesOf(song);
  const missing = lines.filter((line) => !copies.has(key(line)));
  let movedMs = 0;
  for (const [words, group] of Map.groupBy(lines, key)) {
    const candidates = copies.get(words) ?? [];
    let from = 0;
    for (const { syllables } of candidates.length > 0 ? group : []) {
      const distance = (other: Line): number =>
        other.syllables.reduce(
          (most, { startMs, endMs }, at) =>
            Math.max(most, Math.abs(startMs - syllables[at].startMs), Math.abs(endMs - syllables[at].endMs)),
          0,
        );
      while (from + 1 < candidates.length && candidates[from + 1].startMs < syllables[0].startMs - NEAR_MS) from++;
      movedMs = Math.max(movedMs, Math.min(...candidates.slice(from, from + NEAR_LINES).map(distance)));
    }
  }
  return [
    ...(missing.length > 0
      ? [`the exact words of ${missing.length} of ${lines.length} lines, such as ${quote(missing[0].text)}`]
      : []),
    ...(movedMs > UNNOTICED_MS ? [`exact times (they move by up to ${Math.ceil(movedMs)} ms)`] : []),
  ];
}

/** Each as the object of "cannot hold". */
export function losses(song: Song, copy: Song): string[] {
  const lost = Object.entries(ASPECTS).filter(([, of]) =>
    of(song) && JSON.stringify(of(song)) !== JSON.stringify(of(copy))
  );
  return [...lost.map(([name]) => name), ...lostFromLines(song, copy)];
}
