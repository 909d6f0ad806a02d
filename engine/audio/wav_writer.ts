export const WAV_HEADER_BYTES = 44;

export interface WavLayout {
  sampleRate: number;
  channels: number;
}

/** The header of a 16-bit PCM file that holds so many samples, counting all channels. */
export function wavHeader(samples: number, { sampleRate, channels }: WavLayout): Uint8Array<ArrayBuffer> {
  const header = new TextEncoder().encode("RIFF....WAVEfmt ....................data....");
  const view = new DataView(header.buffer);
  view.setUint32(4, WAV_HEADER_BYTES - 8 + samples * 2, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, sampleRate * channels * 2, true);
  view.setUint16(32, channels * 2, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, samples * 2, true);
  return header;
}

/** The samples as little-endian bytes, which is how every machine that runs Deno holds them. */
export function pcmBytes(samples: Int16Array): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** A whole WAV file. Channels are interleaved. */
export function encodeWav(samples: Int16Array, layout: WavLayout): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(WAV_HEADER_BYTES + samples.byteLength);
  file.set(wavHeader(samples.length, layout));
  file.set(pcmBytes(samples), WAV_HEADER_BYTES);
  return file;
}
