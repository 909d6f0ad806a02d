/** The bytes of an audio file, read a piece at a time, as a video or a WAV can be hundreds of megabytes. */
export interface Source {
  size: number;
  /** Gives fewer bytes only where the file ends. */
  read(offset: number, length: number): Uint8Array<ArrayBuffer>;
}

/** A stretch of decoded sound: an array a channel, all of one length. */
export interface PcmBlock {
  channelData: Float32Array[];
  sampleRate: number;
}

export type PcmStream = Iterable<PcmBlock> | AsyncIterable<PcmBlock>;

/** Gives the sound from time 0, in order. What it throws is shown to the user as the cause, after the file's name. */
export type Decoder = (source: Source, id3Tags: Source) => PcmStream;

export function fileSource(file: Deno.FsFile): Source {
  const { size } = file.statSync();
  return {
    size,
    read(offset, length) {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      let filled = 0;
      if (bytes.length > 0) file.seekSync(offset, Deno.SeekMode.Start);
      while (filled < bytes.length) {
        const count = file.readSync(bytes.subarray(filled));
        if (count === null) break;
        filled += count;
      }
      return bytes.subarray(0, filled);
    },
  };
}

export function ascii(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function slice(source: Source, start: number, end = source.size): Source {
  const size = Math.max(0, end - start);
  return { size, read: (offset, length) => source.read(start + offset, Math.min(length, size - offset)) };
}

/** The whole source, in pieces that each decode to a few seconds. */
export function* piecesOf(source: Source): Iterable<Uint8Array<ArrayBuffer>> {
  const step = 1 << 16;
  for (let offset = 0; offset < source.size; offset += step) yield source.read(offset, step);
}

/** Drops the samples that an encoder put before the sound, at the stream's own rate. A negative count adds silence. */
export async function* skipSamples(blocks: PcmStream, count: number): AsyncIterable<PcmBlock> {
  for await (const { channelData, sampleRate } of blocks) {
    if (count < 0) yield { channelData: [new Float32Array(-count)], sampleRate };
    yield { channelData: channelData.map((channel) => channel.subarray(Math.max(0, count))), sampleRate };
    count = Math.max(0, count - (channelData[0]?.length ?? 0));
  }
}
