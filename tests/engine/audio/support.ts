import { decodeAudioFile } from "../../../engine/audio/decode.ts";

/** Decodes through a real file, whose name gives no hint of the format. */
export async function decodeBytes(bytes: Uint8Array) {
  const path = await Deno.makeTempFile({ suffix: "take.bin" });
  try {
    await Deno.writeFile(path, bytes);
    return await decodeAudioFile(path);
  } finally {
    await Deno.remove(path);
  }
}

export function signalToNoiseDb(samples: Float32Array, expected: (index: number) => number, from: number, to: number) {
  let signal = 0, noise = 0;
  for (let i = from; i < to; i++) {
    signal += expected(i) ** 2;
    noise += (samples[i] - expected(i)) ** 2;
  }
  return 10 * Math.log10(signal / noise);
}

export const sine = (hz: number, sampleRate: number) => (index: number) =>
  Math.sin(2 * Math.PI * hz * index / sampleRate);
