import { decayPerSample, fade, type Instrument, RATE, ring, silence, TOP_HZ } from "./signal.ts";

const TABLE_SIZE = 2048;
const SINE = Float32Array.from({ length: TABLE_SIZE }, (_, i) => Math.sin(2 * Math.PI * i / TABLE_SIZE));
const MAX_HARMONICS = 48;
const VIBRATO_HZ = 5.4;
/** Vibrato grows over this long, so that a note starts on its pitch. */
const VIBRATO_SECONDS = 0.6;
const VIBRATO_STEP = 64;
/** Every instrument starts its notes at about this RMS level, so that players' levels can be compared. */
const LEVEL = 0.25;

export interface Tone {
  /** The level of the nth harmonic, before the filter. */
  harmonic(n: number): number;
  /** The filter's cut-off as the note starts, and once it has settled. */
  cutoffHz: [start: number, settled: number];
  /** The level that it settles at. */
  sustain: number;
  attackSeconds: number;
  settleSeconds: number;
  releaseSeconds: number;
  /** A player for each, this far out of tune. */
  sectionCents?: number[];
  vibratoCents?: number;
}

/** One cycle, summed from harmonics, with its first sample again at the end for interpolation. */
function cycle({ harmonic }: Tone, hz: number, cutoffHz: number, level: number): Float32Array {
  const table = new Float32Array(TABLE_SIZE + 1);
  const count = Math.min(MAX_HARMONICS, Math.floor(TOP_HZ / hz));
  const levels = Array.from(
    { length: count },
    (_, i) => harmonic(i + 1) / Math.hypot(1, ((i + 1) * hz / cutoffHz) ** 2),
  );
  const gain = level * Math.SQRT2 / Math.hypot(...levels);
  for (let n = 1; n <= count; n++) {
    const amplitude = levels[n - 1] * gain;
    // Phases that differ spread the cycle's energy, which lowers its peak.
    const phase = n * n * 97;
    for (let i = 0; i <= TABLE_SIZE; i++) table[i] += amplitude * SINE[i * n + phase & TABLE_SIZE - 1];
  }
  return table;
}

/** An instrument that is blown, bowed or electric: it glides from one waveform to another as the note settles. */
export function sustained(tone: Tone): Instrument {
  const { cutoffHz, sectionCents = [0], vibratoCents = 0 } = tone;
  const level = LEVEL / Math.sqrt(sectionCents.length), settle = decayPerSample(tone.settleSeconds);
  return (hz, seconds) => {
    const samples = silence(seconds + tone.releaseSeconds);
    const start = cycle(tone, hz, cutoffHz[0], level), settled = cycle(tone, hz, cutoffHz[1], level * tone.sustain);
    for (const [player, cents] of sectionCents.entries()) {
      let phase = player * 0.382 % 1 * TABLE_SIZE, fresh = 1, step = 0;
      for (let i = 0; i < samples.length; i++) {
        if (i % VIBRATO_STEP === 0) {
          const time = i / RATE, sway = Math.sin(2 * Math.PI * (VIBRATO_HZ + player * 0.37) * time);
          step = hz * 2 ** ((cents + vibratoCents * Math.min(1, time / VIBRATO_SECONDS) * sway) / 1200) * TABLE_SIZE /
            RATE;
        }
        const at = phase | 0, past = phase - at;
        const from = start[at] + (start[at + 1] - start[at]) * past;
        const to = settled[at] + (settled[at + 1] - settled[at]) * past;
        samples[i] += to + (from - to) * fresh;
        fresh *= settle;
        phase += step;
        if (phase >= TABLE_SIZE) phase -= TABLE_SIZE;
      }
    }
    return fade(samples, tone.attackSeconds, tone.releaseSeconds);
  };
}

export type Partial = [ratio: number, level: number, decaySeconds: number];

/** An instrument that is struck or plucked: each partial dies away at its own pace. */
export function struck(partials: Partial[], releaseSeconds: number): Instrument {
  const gain = LEVEL * Math.SQRT2 / Math.hypot(...partials.map(([, level]) => level));
  return (hz, seconds) => {
    const samples = silence(seconds + releaseSeconds);
    for (const [ratio, level, decaySeconds] of partials) ring(samples, hz * ratio, level * gain, decaySeconds);
    return fade(samples, 0.003, releaseSeconds);
  };
}
