import type { PcmStream } from "./decoders/source.ts";
import { Resampler } from "./resample.ts";
import { SAMPLE_RATE } from "./units.ts";

/** Far beyond real recordings either way. A damaged header could otherwise ask for gigabytes. */
const MIN_RATE = 1_000;
const MAX_RATE = 768_000;
const MAX_HOURS = 4;

function meanOf(channels: Float32Array[]): Float32Array {
  const mean = new Float32Array(channels[0].length);
  const share = 1 / channels.length;
  for (const channel of channels) {
    for (let i = 0; i < mean.length; i++) mean[i] += channel[i] * share;
  }
  // One NaN in a floating-point file would spread through every filter that follows.
  for (let i = 0; i < mean.length; i++) if (!Number.isFinite(mean[i])) mean[i] = 0;
  return mean;
}

/** Gathers decoded sound as 16 kHz mono within ±1, holding none of it at its own rate. The rate may change midway. */
export async function mixDown(
  blocks: PcmStream,
): Promise<Float32Array<ArrayBuffer>> {
  const pieces: Float32Array[] = [];
  let length = 0;
  const keep = (piece: Float32Array): void => {
    pieces.push(piece);
    length += piece.length;
    if (length > MAX_HOURS * 3600 * SAMPLE_RATE) throw new Error(`it is longer than ${MAX_HOURS} hours`);
  };

  let current: { sampleRate: number; resampler: Resampler } | undefined;
  for await (const { channelData, sampleRate } of blocks) {
    if (!channelData[0]?.length) continue;
    if (sampleRate !== current?.sampleRate) {
      if (!(sampleRate >= MIN_RATE && sampleRate <= MAX_RATE)) {
        throw new Error(`its sample rate, ${sampleRate} Hz, is not between ${MIN_RATE} and ${MAX_RATE}`);
      }
      if (current) keep(current.resampler.flush());
      current = { sampleRate, resampler: new Resampler(sampleRate, SAMPLE_RATE) };
    }
    keep(current.resampler.push(meanOf(channelData)));
  }
  if (current) keep(current.resampler.flush());

  const samples = new Float32Array(length);
  let at = 0;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) samples[at++] = Math.max(-1, Math.min(1, piece[i]));
  }
  return samples;
}
