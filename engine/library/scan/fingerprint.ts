import { hash } from "node:crypto";
import { crc32 } from "node:zlib";

/** A file is read whole up to this size, which is also too small to hold more notes than a song may have. */
export const SMALL_BYTES = 128 * 1024;
const PIECE_BYTES = 4096;
const buffer = new Uint8Array(SMALL_BYTES);

/**
 * A small file whole. Of a large one: pieces of its start, its middle and its end. The bytes are good only until the
 * next call.
 */
export function sampleOf(path: string, size: number): Uint8Array {
  using file = Deno.openSync(path);
  let filled = 0;
  const fillTo = (end: number): void => {
    for (let read; filled < end && (read = file.readSync(buffer.subarray(filled, end)));) filled += read;
  };
  if (size <= SMALL_BYTES) fillTo(size);
  else {
    for (const start of [0, Math.floor(size / 2), size - PIECE_BYTES]) {
      file.seekSync(start, Deno.SeekMode.Start);
      fillTo(filled + PIECE_BYTES);
    }
  }
  return buffer.subarray(0, filled);
}

/** Tells a song's file from all others. It guards nothing. */
export function fileMark(sample: Uint8Array, size: number): string {
  return `${hash("sha1", sample, "base64").slice(0, 20)} ${size}`;
}

/** Tells apart the few recordings that one chart may come with. */
export function audioMark(path: string, size = Deno.statSync(path).size): string {
  return ` ${crc32(sampleOf(path, size))} ${size}`;
}
