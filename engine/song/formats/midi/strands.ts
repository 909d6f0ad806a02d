import type { Note } from "./sequence.ts";
import { median } from "./sorted.ts";

/** The notes of one channel in one track, as a tune that might be the melody. */
export interface Strand {
  channel: number;
  track: number;
  notes: Note[];
  /** The top line: one note at a time, with their starts. */
  tune: Note[];
  starts: number[];
  /** How unlike a voice it is, from 0, to be taken from a fit of at most 1. */
  doubt: number;
  medianMidi: number;
}

/** Notes that start within this of each other are a chord. */
export const CHORD_MS = 35;
/** A lower note is hidden by one that goes on over it for this long. Less is only legato. */
const COVERED_MS = 150;
const BASS_PROGRAMS = [32, 39];
const FIRST_UNPITCHED_PROGRAM = 115;
const LOWEST_VOICE = 45;
/** Singers move mostly by step, and broken chords by leaps. */
const USUAL_INTERVAL = 3;
const DOUBT = { bass: 0.4, chords: 0.2, eachSemitoneOfLeap: 0.06, monotone: 0.4 };
const MOST_STRANDS = 64;

function topLine(notes: Note[]): Note[] {
  const tune: Note[] = [];
  let chordMs = -Infinity;
  for (const note of notes) {
    const last = tune[tune.length - 1];
    if (note.startMs - chordMs <= CHORD_MS) {
      if (note.midi > last.midi) tune[tune.length - 1] = note;
    } else if (!last || note.midi >= last.midi || !covers(last, note)) {
      tune.push(note);
      chordMs = note.startMs;
    }
  }
  return tune;
}

function covers(upper: Note, lower: Note): boolean {
  return upper.endMs - lower.startMs > Math.max(COVERED_MS, (lower.endMs - lower.startMs) * 0.8);
}

function strandOf(notes: Note[]): Strand {
  const tune = topLine(notes), medianMidi = median(tune.map(({ midi }) => midi));
  const { channel, track, program } = notes[notes.length >> 1];
  const intervals = tune.slice(1).map(({ midi }, index) => Math.min(12, Math.abs(midi - tune[index].midi)));
  const meanInterval = intervals.reduce((sum, interval) => sum + interval, 0) / Math.max(1, intervals.length);
  const isBass = medianMidi < LOWEST_VOICE || (program >= BASS_PROGRAMS[0] && program <= BASS_PROGRAMS[1]);
  const repeats = intervals.filter((interval) => interval === 0).length / Math.max(16, intervals.length);
  // Octaves are one voice made stronger, so only other notes count towards a chord.
  const distinct = new Set(notes.map(({ startMs, midi }) => Math.round(startMs / CHORD_MS) * 12 + midi % 12)).size;
  const doubt = (isBass ? DOUBT.bass : 0) + DOUBT.chords * Math.min(1, Math.max(0, distinct / tune.length - 1) / 2) +
    DOUBT.eachSemitoneOfLeap * Math.max(0, meanInterval - USUAL_INTERVAL) + (repeats > 0.7 ? DOUBT.monotone : 0);
  return { channel, track, notes, tune, starts: tune.map(({ startMs }) => startMs), doubt, medianMidi };
}

export function strandsOf(notes: Note[]): Strand[] {
  const pitched = notes.filter(({ isDrum, program, midi }) =>
    !isDrum && program < FIRST_UNPITCHED_PROGRAM && midi >= 0 && midi <= 127
  );
  return [...Map.groupBy(pitched, ({ track, channel }) => track * 64 + channel).values()]
    .sort((a, b) => b.length - a.length).slice(0, MOST_STRANDS).map(strandOf);
}
