import type { DemoSong } from "./demo_song.ts";
import { pitchClass } from "./notation.ts";
import { BEATS_PER_BAR } from "./timing.ts";

/** Semitones above the root. */
const QUALITIES: Record<string, number[]> = {
  "": [0, 4, 7],
  "m": [0, 3, 7],
  "6": [0, 4, 7, 9],
  "7": [0, 4, 7, 10],
  "m7": [0, 3, 7, 10],
  "sus4": [0, 5, 7],
};

export interface Chord {
  /** Pitch classes: the root, the third, the fifth and any other. */
  tones: number[];
  bass: number;
}

/** The lowest note of a pitch class that is not below a floor. */
export function noteFrom(floor: number, tone: number): number {
  return floor + ((tone - floor) % 12 + 12) % 12;
}

function readChord(symbol: string, transpose: number): Chord {
  const [, root, quality, bass = root] = /^([A-G][#b]?)([^/]*)(?:\/(.+))?$/.exec(symbol) ?? [];
  if (!(quality in QUALITIES)) throw new Error(`"${symbol}" is not a chord`);
  return {
    tones: QUALITIES[quality].map((interval) => pitchClass(root) + interval + transpose),
    bass: pitchClass(bass) + transpose,
  };
}

/** The chord on each beat of the song. For as long as one lasts, it is the same object. */
export function chordsByBeat({ sections }: DemoSong): Chord[] {
  let last: { name: string; chord: Chord } | undefined;
  return sections.flatMap(({ chords, transpose = 0 }) =>
    chords.split("|").flatMap((bar) => {
      const symbols = bar.trim().split(/\s+/);
      return Array.from({ length: BEATS_PER_BAR }, (_, beat) => {
        const symbol = symbols[Math.floor(beat * symbols.length / BEATS_PER_BAR)], name = `${symbol} ${transpose}`;
        if (name !== last?.name) last = { name, chord: readChord(symbol, transpose) };
        return last.chord;
      });
    })
  );
}

function travel(from: number[], to: number[]): number {
  return from.reduce((sum, note) => sum + Math.min(...to.map((other) => Math.abs(other - note))), 0);
}

/** Each chord in the inversion that moves the hand least from the one before, without drifting to an end of its octave. */
export function leadVoices(chords: Chord[], lowest: number): number[][] {
  let hand: number[] = [];
  return chords.map(({ tones }) => {
    const inversions = tones.map((bottom) =>
      tones.map((tone) => noteFrom(noteFrom(lowest, bottom), tone)).sort((a, b) => a - b)
    );
    const effort = (notes: number[]): number =>
      (hand.length > 0 ? travel(hand, notes) + travel(notes, hand) : 0) + Math.abs(notes[0] - lowest - 4);
    return hand = inversions.reduce((best, notes) => effort(notes) < effort(best) ? notes : best);
  });
}
