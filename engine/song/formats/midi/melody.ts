import type { Lyric } from "./lyrics.ts";
import type { Note } from "./sequence.ts";
import { countUpTo, median, nearest } from "./sorted.ts";
import { CHORD_MS, type Strand } from "./strands.ts";

/** Where a line's notes are. */
export interface Setting {
  strand: Strand;
  /** How far ahead of their notes the file puts the words. */
  leadMs: number;
  /** For each lyric, the index in the tune of the note that starts with it, or -1. */
  matches: number[];
}

/** What a file says of where its melody is, apart from the notes' times. */
export interface Hints {
  /** The channels that it names as the melody's. */
  declared: number[];
  /** Tracks named like a melody, and those that hold the words. */
  namedTracks: number[];
  wordTracks: number[];
}

interface LineFit {
  matches: number[];
  /** Matches, counting less for being out of time. */
  credit: number;
  lyrics: number;
  /** How many notes the words need, and how many are there. */
  wanted: number;
  notes: number;
}

/** Words tapped in by hand are this far from their notes. */
const REACH_MS = 160;
const MOST_LEAD_MS = 400;
/** The fit that makes a strand the melody, and the closer one that lets another take over where that one rests. */
const NEEDED = { first: 0.74, further: 0.86 };
const FAVOUR = { declared: 0.4, nextToDeclared: 0.05, named: 0.15, holdsWords: 0.06, eachOctaveUp: 0.02, led: -0.08 };
/** So that a backing voice that fits the chorus perfectly does not beat the lead, which has ornaments. */
const COVERAGE_WEIGHT = 0.3;
const MOST_TAKEOVERS = 8;
const SYLLABLE = /[aeiouyà-æè-ïò-öù-üаеиоуыэюя]+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/giu;

function sum<T>(items: T[], value: (item: T) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

function fitLine(line: Lyric[], wanted: number, nextMs: number, starts: number[], leadMs: number): LineFit {
  const matches = line.map(() => -1), errors = line.map(() => Infinity);
  let last = -1;
  for (const [index, { ms }] of line.entries()) {
    const found = nearest(starts, ms + leadMs), error = Math.abs(starts[found] - ms - leadMs);
    if (error > REACH_MS) continue;
    if (last >= 0 && matches[last] === found) {
      if (errors[last] <= error) continue;
      [matches[last], errors[last]] = [-1, Infinity];
    }
    [matches[index], errors[index], last] = [found, error, index];
  }
  const lastMs = line[line.length - 1].ms;
  // Where one event holds several syllables, their notes go on after it.
  const tailMs = Math.min((wanted / line.length - 1) * 500, Math.max(0, nextMs - lastMs - 2 * REACH_MS));
  const notes = countUpTo(starts, lastMs + leadMs + REACH_MS + tailMs) -
    countUpTo(starts, line[0].ms + leadMs - REACH_MS);
  const credit = sum(errors, (error) => Math.max(0, 1 - (error / (REACH_MS * 1.5)) ** 2));
  return { matches, credit, lyrics: line.length, wanted, notes };
}

/** From 0 to 1: every lyric has a note, and few notes are left over. Left-over notes count less, as ornaments are usual. */
function fitOf(fits: LineFit[]): number {
  const recall = sum(fits, ({ credit }) => credit) / sum(fits, ({ lyrics }) => lyrics);
  const [wanted, notes] = [sum(fits, ({ wanted }) => wanted), sum(fits, ({ notes }) => notes)];
  return recall * Math.sqrt(Math.min(1, wanted * recall / notes, notes / wanted / recall)) || 0;
}

function favourOf({ channel, track, medianMidi, doubt }: Strand, hints: Hints): number {
  if (hints.declared.includes(channel)) return FAVOUR.declared - doubt / 4;
  // Some writers count the declared channel from 0.
  return (hints.declared.includes(channel - 1) ? FAVOUR.nextToDeclared : 0) +
    (hints.namedTracks.includes(track) ? FAVOUR.named : 0) +
    (hints.wordTracks.includes(track) ? FAVOUR.holdsWords : 0) +
    FAVOUR.eachOctaveUp * (Math.min(medianMidi, 76) - 64) / 12 - doubt;
}

/** The usual time from a lyric to the strand's next note, where that is short enough to be a lead. */
function leadOf(lyrics: Lyric[], { starts }: Strand): number {
  const waits = lyrics.map(({ ms }) => starts[countUpTo(starts, ms - CHORD_MS)] - ms);
  return median(waits.filter((wait) => wait <= MOST_LEAD_MS));
}

/** Syllables are counted only where events hold more than one, as the count is rough. */
function notesWanted(lines: Lyric[][]): number[] {
  const counted = lines.map((line) => sum(line, ({ text }) => Math.max(1, text.match(SYLLABLE)?.length ?? 0)));
  const isCoarse = sum(counted, (count) => count) > 1.25 * sum(lines, (line) => line.length);
  return isCoarse ? counted : lines.map((line) => line.length);
}

/**
 * Finds each line's notes, or null where no strand fits it. The best strand takes every line that it plays along with;
 * then the best for the lines that are left, and so on. A strand is judged on all the open lines in which it plays, so
 * an accompaniment cannot win by happening to fit a few.
 */
export function findMelody(lines: Lyric[][], strands: Strand[], hints: Hints): (Setting | null)[] {
  const lyrics = lines.flat(), wanted = notesWanted(lines);
  const candidates = strands.flatMap((strand) => {
    const leadMs = leadOf(lyrics, strand);
    return (leadMs > CHORD_MS ? [0, leadMs] : [0]).map((leadMs) => ({
      strand,
      leadMs,
      favour: favourOf(strand, hints) + (leadMs ? FAVOUR.led : 0),
      fits: lines.map((line, at) =>
        fitLine(line, wanted[at], lines[at + 1]?.[0].ms ?? Infinity, strand.starts, leadMs)
      ),
    }));
  });
  const settings: (Setting | null)[] = lines.map(() => null);
  for (let round = 0; round < MOST_TAKEOVERS; round++) {
    const open = [...lines.keys()].filter((at) => !settings[at]);
    const ranked = candidates.map((candidate) => {
      const { fits, favour } = candidate, played = open.filter((at) => fits[at].notes >= fits[at].lyrics / 3);
      const taken = played.filter((at) => fits[at].credit >= fits[at].lyrics * 0.45);
      const merit = fitOf(played.map((at) => fits[at])) + favour;
      const coverage = sum(taken, (at) => lines[at].length) / lyrics.length;
      return { ...candidate, taken, merit, rank: merit + COVERAGE_WEIGHT * coverage };
    }).filter(({ taken, merit }) => taken.length > 0 && merit >= (round === 0 ? NEEDED.first : NEEDED.further));
    const [best] = ranked.sort((a, b) => b.rank - a.rank);
    if (!best) break;
    for (const at of best.taken) {
      settings[at] = { strand: best.strand, leadMs: best.leadMs, matches: best.fits[at].matches };
    }
  }
  const covered = sum([...lines.keys()], (at) => settings[at] ? lines[at].length : 0);
  return covered >= lyrics.length * 0.4 ? settings : lines.map(() => null);
}

/** The sung notes, and those of any strand that doubles most of them in unison or in octaves. */
export function withDoublings(sung: Note[], strands: Strand[]): Set<Note> {
  const melody = new Set(sung), ordered = [...melody].sort((a, b) => a.startMs - b.startMs);
  const starts = ordered.map(({ startMs }) => startMs);
  if (ordered.length === 0) return melody;
  const beside = ({ startMs }: Note): Note | null => {
    const found = ordered[nearest(starts, startMs)];
    return Math.abs(found.startMs - startMs) <= 2 * CHORD_MS ? found : null;
  };
  const doubles = (note: Note): boolean => ((beside(note)?.midi ?? NaN) - note.midi) % 12 === 0;
  for (const { notes, tune } of strands) {
    const together = tune.filter(beside), same = together.filter(doubles).length;
    if (same < together.length * 0.85 || same < Math.min(12, ordered.length)) continue;
    for (const note of notes.filter(doubles)) melody.add(note);
  }
  return melody;
}
