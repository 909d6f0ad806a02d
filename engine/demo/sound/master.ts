import { fade, RATE, type Stereo } from "./signal.ts";

const TARGET_LUFS = -16;
/** 2 dB below full scale, which leaves room for the peaks between samples. */
const CEILING = 0.79;
/** The limiter sets its gain this often, in samples, and slides between. */
const BLOCK = 64;
const RECOVERY_PER_BLOCK = 1.006;

/** Close to ITU-R BS.1770: treble counts 4 dB more, rumble hardly at all, and near-silence is left out. */
function loudness({ left, right }: Stereo): number {
  const window = 0.4 * RATE, powers = new Float64Array(Math.ceil(left.length / window));
  const [rumbleRate, trebleRate] = [70, 1700].map((hz) => 1 - Math.exp(-2 * Math.PI * hz / RATE));
  for (const samples of [left, right]) {
    for (let i = 0, rumble = 0, belowTreble = 0; i < samples.length; i++) {
      rumble += rumbleRate * (samples[i] - rumble);
      belowTreble += trebleRate * (samples[i] - belowTreble);
      const weighted = samples[i] - rumble + 0.7 * (samples[i] - belowTreble);
      powers[i / window | 0] += weighted * weighted;
    }
  }
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;
  const gate = mean(powers) / 10;
  return -0.691 + 10 * Math.log10(mean(powers.filter((power) => power > gate)) / window);
}

/** The gain at the start of each block: as asked, except around a peak that it would take over the ceiling. */
function limit({ left, right }: Stereo, gain: number): Float64Array {
  const gains = new Float64Array(Math.ceil(left.length / BLOCK) + 1).fill(gain);
  for (let block = 0; block < gains.length - 1; block++) {
    let peak = 0;
    for (let i = block * BLOCK, end = Math.min(left.length, i + BLOCK); i < end; i++) {
      peak = Math.max(peak, Math.abs(left[i]), Math.abs(right[i]));
    }
    gains[block] = Math.min(gains[block], CEILING / peak);
    gains[block + 1] = Math.min(gain, gains[block] * RECOVERY_PER_BLOCK, CEILING / peak);
  }
  return gains;
}

/** Brings a mix to the loudness of a streamed song without clipping it, as interleaved 16-bit samples. */
export function master(mix: Stereo): Int16Array {
  const { left, right } = mix;
  for (const channel of [left, right]) fade(channel, 0, 0.8);
  const gains = limit(mix, 10 ** ((TARGET_LUFS - loudness(mix)) / 20));
  const out = new Int16Array(left.length * 2);
  for (let i = 0; i < left.length; i++) {
    const block = i / BLOCK | 0;
    const gain = 32_767 * (gains[block] + (gains[block + 1] - gains[block]) * (i % BLOCK) / BLOCK);
    out[2 * i] = Math.floor(left[i] * gain + 0.5);
    out[2 * i + 1] = Math.floor(right[i] * gain + 0.5);
  }
  return out;
}
