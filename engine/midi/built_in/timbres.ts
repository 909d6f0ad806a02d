import * as drums from "../../demo/sound/drums.ts";
import * as band from "../../demo/sound/instruments.ts";
import type { Instrument } from "../../demo/sound/signal.ts";
import { struck, sustained } from "../../demo/sound/synth.ts";

export interface Timbre {
  instrument: Instrument;
  /** Whether it sounds for as long as its key is down. */
  holds: boolean;
  releaseSeconds: number;
  quieterDb: number;
}

function held(instrument: Instrument, releaseSeconds: number, quieterDb = 2): Timbre {
  return { instrument, holds: true, releaseSeconds, quieterDb };
}

function fading(instrument: Instrument, releaseSeconds: number, quieterDb = 0): Timbre {
  return { instrument, holds: false, releaseSeconds, quieterDb };
}

const STEADY = { sustain: 0.9, attackSeconds: 0.03, settleSeconds: 0.2, releaseSeconds: 0.01 };
const SECTION = { ...STEADY, sectionCents: [-7, 0, 7], vibratoCents: 8 };

const piano = fading(band.piano, 0.5, 5);
const guitar = fading(band.guitar, 0.3, 3);
const harp = fading(struck([[1, 1, 1.2], [2, 0.5, 0.6], [3, 0.25, 0.35], [4, 0.12, 0.2], [5, 0.06, 0.12]], 0), 2);
const bells = fading(band.glockenspiel, 2, 3);
const marimba = fading(struck([[1, 1, 0.3], [4, 0.3, 0.07], [10, 0.08, 0.02]], 0), 1);
const electricPiano = fading(band.electricPiano, 0.4, 3);
const skin = fading(struck([[1, 1, 0.45], [1.5, 0.5, 0.3], [1.98, 0.3, 0.2], [2.44, 0.15, 0.1]], 0), 2);
const organ = held(band.organ, 0.15, 4);
const reeds = held(sustained({ ...SECTION, harmonic: (n) => 1 / n, cutoffHz: [3200, 2600], vibratoCents: 0 }), 0.2, 4);
const overdrive = held(
  sustained({ ...STEADY, harmonic: (n) => (n % 2 ? 1 : 0.5) / n ** 0.7, cutoffHz: [3200, 1900], sustain: 0.6 }),
  0.2,
);
const violin = held(sustained({ ...STEADY, harmonic: (n) => 1 / n, cutoffHz: [2000, 3000], vibratoCents: 14 }), 0.4);
const strings = held(band.strings, 0.9, 4);
const choir = held(
  sustained({ ...SECTION, harmonic: (n) => 1 / n ** 0.8, cutoffHz: [800, 1100], attackSeconds: 0.06 }),
  0.7,
  3,
);
const pad = held(sustained({ ...SECTION, harmonic: (n) => 1 / n, cutoffHz: [700, 1600], attackSeconds: 0.2 }), 1.4, 5);
const horn = held(band.horn, 0.25);
const clarinet = held(band.clarinet, 0.2, 1);
const flute = held(band.flute, 0.25, 0);

/** By the first General MIDI program, counted from 0, that each stands for. It plays all up to the next. */
export const TIMBRES: [program: number, Timbre][] = [
  [0, piano],
  [4, electricPiano],
  [6, guitar],
  [8, bells],
  [11, electricPiano],
  [12, marimba],
  [14, bells],
  [15, harp],
  [16, organ],
  [21, reeds],
  [24, guitar],
  [29, overdrive],
  [31, harp],
  [32, fading(band.doubleBass, 0.25)],
  [33, held(band.electricBass, 0.15, 0)],
  [40, violin],
  [44, strings],
  [45, fading(band.doubleBass, 0.5)],
  [46, harp],
  [47, skin],
  [48, strings],
  [52, choir],
  [55, fading(band.steelPan, 0.5)],
  [56, horn],
  [61, held(band.brass, 0.3)],
  [64, horn],
  [68, clarinet],
  [72, flute],
  [80, held(band.synthLead, 0.2, 4)],
  [88, pad],
  [98, bells],
  [99, pad],
  [104, guitar],
  [108, marimba],
  [109, reeds],
  [110, violin],
  [111, clarinet],
  [112, bells],
  [114, fading(band.steelPan, 1)],
  [115, marimba],
  [116, skin],
  // Sound effects have no pitch, so a soft wash does least harm.
  [119, fading(drums.ride, 1, 12)],
];

export interface Drum {
  instrument: Instrument;
  /** Pairs of a General MIDI key and how many semitones up it plays the sound. */
  keys: Record<number, number>;
  quieterDb: number;
  /** From -1, left, to 1. */
  pan: number;
}

const cowbell: Instrument = () => struck([[1, 1, 0.09], [1.48, 0.9, 0.07], [3.1, 0.3, 0.03]], 0.2)(560, 0.2);
const triangle: Instrument = () => struck([[1, 1, 0.4], [1.52, 0.7, 0.3], [2.3, 0.5, 0.2]], 0.5)(4200, 0.5);

export const DRUMS: Drum[] = [
  { instrument: drums.kick, keys: { 35: -1, 36: 0 }, quieterDb: 0, pan: 0 },
  { instrument: drums.snare, keys: { 38: 0, 40: 1 }, quieterDb: 0, pan: 0 },
  { instrument: drums.clap, keys: { 39: 0 }, quieterDb: 2, pan: -0.1 },
  { instrument: drums.rim, keys: { 31: 4, 33: 2, 37: 0, 75: 7, 76: 2, 77: -3, 85: 5 }, quieterDb: 3, pan: 0.1 },
  { instrument: drums.hiHat, keys: { 42: 0, 44: -2 }, quieterDb: 5, pan: 0.3 },
  { instrument: drums.openHat, keys: { 46: 0, 54: 2, 83: 1 }, quieterDb: 6, pan: 0.3 },
  { instrument: drums.shaker, keys: { 58: -9, 69: -1, 70: 1, 73: -7, 74: -9, 82: 0 }, quieterDb: 8, pan: -0.4 },
  { instrument: drums.ride, keys: { 51: 0, 53: 2, 59: -1 }, quieterDb: 4, pan: -0.3 },
  { instrument: drums.crash, keys: { 49: 0, 52: -4, 55: 3, 57: -1 }, quieterDb: 4, pan: 0.2 },
  { instrument: drums.lowTom, keys: { 41: -3, 43: 0, 45: 3, 86: -3, 87: -5 }, quieterDb: 1, pan: -0.3 },
  { instrument: drums.highTom, keys: { 47: -3, 48: 0, 50: 3, 65: 9, 66: 5 }, quieterDb: 1, pan: 0.2 },
  { instrument: drums.conga, keys: { 60: 8, 61: 4, 62: 1, 63: 0, 64: -5, 78: 10, 79: 5 }, quieterDb: 3, pan: 0.4 },
  { instrument: cowbell, keys: { 56: 0, 67: 8, 68: 3 }, quieterDb: 4, pan: -0.2 },
  { instrument: triangle, keys: { 71: -9, 72: -12, 80: 0, 81: 0 }, quieterDb: 14, pan: -0.5 },
];
