/** Loudness as ITU-R BS.1770 measures it, and the gains that match clips by it. */

export const RATE = 44_100;

/** The standard's two filters, a treble shelf and a high-pass, worked out for this rate: b0, b1, b2, a1, a2. */
const K_WEIGHTING = [
  [1.530841230, -2.650979995, 1.169079080, -1.663655113, 0.712595428],
  [1, -2, 1, -1.989169674, 0.989199036],
];
const STEP = RATE / 10;
const STEPS_A_BLOCK = 4;
const SILENCE_LUFS = -70;
/** 1 dB below full scale, for the peaks between samples. */
const CEILING = 0.89;
/** One clip with high peaks may pull the others down to this, and no further. */
const QUIETEST_LUFS = -20;

export interface Level {
  /** -Infinity for silence. */
  lufs: number;
  peak: number;
}

function lufsOf(powers: number[]): number {
  return -0.691 + 10 * Math.log10(powers.reduce((sum, power) => sum + power, 0) / Math.max(1, powers.length));
}

export function levelOf(channels: Float32Array[]): Level {
  const steps = Array<number>(Math.floor(channels[0].length / STEP)).fill(0);
  let peak = 0;
  for (const channel of channels) {
    for (const sample of channel) peak = Math.max(peak, Math.abs(sample));
    const weighted = channel.slice();
    for (const [b0, b1, b2, a1, a2] of K_WEIGHTING) {
      for (let i = 0, z1 = 0, z2 = 0; i < weighted.length; i++) {
        const x = weighted[i], y = b0 * x + z1;
        z1 = b1 * x - a1 * y + z2;
        z2 = b2 * x - a2 * y;
        weighted[i] = y;
      }
    }
    for (let i = 0; i < steps.length * STEP; i++) steps[i / STEP | 0] += weighted[i] ** 2 / STEP;
  }
  const blocks = steps.slice(STEPS_A_BLOCK - 1)
    .map((_, at) => steps.slice(at, at + STEPS_A_BLOCK).reduce((sum, power) => sum + power) / STEPS_A_BLOCK)
    .filter((power) => lufsOf([power]) > SILENCE_LUFS);
  const gateLufs = lufsOf(blocks) - 10;
  return { lufs: lufsOf(blocks.filter((power) => lufsOf([power]) > gateLufs)), peak };
}

/** Brings all to the loudness of the middle one, so a medley is as loud as its songs, or as near as peaks allow. */
export function matchingGains(levels: Level[]): number[] {
  const middle = levels.map(({ lufs }) => lufs).sort((a, b) => a - b)[Math.floor(levels.length / 2)];
  const reachable = Math.min(...levels.map(({ lufs, peak }) => lufs + 20 * Math.log10(CEILING / peak)));
  const target = Math.min(middle, Math.max(reachable, QUIETEST_LUFS));
  return levels.map(({ lufs, peak }) => Math.min(10 ** ((target - lufs) / 20), CEILING / peak));
}
