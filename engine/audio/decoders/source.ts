/** The bytes of an audio file, read a piece at a time, as a video or a WAV may be far larger than its sound is worth. */
export interface Source {
  size: number;
  /** Gives fewer bytes only where the file ends. */
  read(offset: number, length: number): Uint8Array<ArrayBuffer>;
}

/** A stretch of decoded sound: an array a channel, all of one length. */
export interface PcmBlock {
  channels: Float32Array[];
  sampleRate: number;
}

/** Gives the sound from time 0, in order. What it throws is shown to the user as the cause, after the file's name. */
export type Decoder = (source: Source) => Iterable<PcmBlock> | AsyncIterable<PcmBlock>;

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
