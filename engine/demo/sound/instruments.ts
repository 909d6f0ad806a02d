import { type Partial, struck, sustained } from "./synth.ts";

const sawtooth = (n: number): number => 1 / n;
const listed = (...levels: number[]) => (n: number): number => levels[n - 1] ?? 0;

/** A string set going at some share of its length, which leaves gaps among its partials. Stiffness sharpens them. */
function string(count: number, place: number, stiffness: number, decaySeconds: number): Partial[] {
  return Array.from({ length: count }, (_, i) => {
    const n = i + 1;
    return [n * Math.sqrt(1 + stiffness * i * i), Math.sin(Math.PI * n * place) / n ** 1.4, decaySeconds / n ** 0.7];
  });
}

export const piano = struck([...string(14, 0.12, 0.0002, 1.3), [1.0012, 0.12, 2.2], [2.003, 0.08, 1.4]], 0.12);
export const guitar = struck(string(16, 0.09, 0.00003, 0.5), 0.04);
export const doubleBass = struck(string(10, 0.2, 0.00005, 0.55), 0.05);
export const electricPiano = struck(
  [[1, 1, 1.6], [2, 0.45, 0.8], [3, 0.2, 0.4], [4, 0.12, 0.25], [7, 0.09, 0.09]],
  0.08,
);
export const glockenspiel = struck([[1, 1, 0.6], [2.76, 0.22, 0.12], [5.4, 0.08, 0.04]], 0.7);
export const steelPan = struck(
  [[1, 1, 0.45], [2, 0.7, 0.35], [2.008, 0.3, 0.4], [3, 0.35, 0.18], [4.02, 0.16, 0.1], [6, 0.06, 0.05]],
  0.35,
);

export const electricBass = sustained({
  harmonic: sawtooth,
  cutoffHz: [1300, 380],
  sustain: 0.7,
  attackSeconds: 0.005,
  settleSeconds: 0.09,
  releaseSeconds: 0.03,
});

export const strings = sustained({
  harmonic: sawtooth,
  cutoffHz: [1800, 3200],
  sustain: 1,
  attackSeconds: 0.12,
  settleSeconds: 0.3,
  releaseSeconds: 0.22,
  sectionCents: [-8, 1, 7],
  vibratoCents: 7,
});

export const brass = sustained({
  harmonic: (n) => 1 / n ** 0.7,
  cutoffHz: [2600, 1300],
  sustain: 0.75,
  attackSeconds: 0.025,
  settleSeconds: 0.18,
  releaseSeconds: 0.07,
  sectionCents: [-4, 4],
  vibratoCents: 6,
});

export const organ = sustained({
  harmonic: listed(1, 0.8, 0.55, 0.3, 0, 0.16, 0, 0.12),
  cutoffHz: [6000, 2400],
  sustain: 0.8,
  attackSeconds: 0.006,
  settleSeconds: 0.06,
  releaseSeconds: 0.03,
  vibratoCents: 6,
});

/** What the guide melodies share: one player, in tune, who speaks and stops at once. */
const GUIDE = { sustain: 0.85, attackSeconds: 0.02, settleSeconds: 0.2, releaseSeconds: 0.05, vibratoCents: 12 };

export const flute = sustained({ ...GUIDE, harmonic: listed(1, 0.5, 0.26, 0.1, 0.05, 0.02), cutoffHz: [5000, 2800] });
export const clarinet = sustained({ ...GUIDE, harmonic: (n) => (n % 2 ? 1 : 0.15) / n ** 0.9, cutoffHz: [2600, 1900] });
export const horn = sustained({ ...GUIDE, harmonic: (n) => 1 / n ** 0.8, cutoffHz: [1900, 1300] });
export const synthLead = sustained({ ...GUIDE, harmonic: (n) => (n % 2 ? 1 : 0.6) / n, cutoffHz: [3800, 1800] });
