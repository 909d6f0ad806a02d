import { FLACDecoder } from "@wasm-audio-decoders/flac";
import { type PcmBlock, piecesOf, slice, type Source, viewOf } from "./source.ts";
import { withoutTrailingTags } from "./tags.ts";

/** The low 32 bits of the count in STREAMINFO, which is 0 if the encoder did not know it (RFC 9639). */
const SAMPLE_COUNT_AT = 22;

/** The library looks for frames from the first byte, and would lose its way in a cover picture. */
function skipMetadata(source: Source): Source {
  for (let offset = "fLaC".length;;) {
    const header = source.read(offset, 4);
    if (header.length < 4) throw new Error("its FLAC header is damaged or cut short");
    offset += 4 + (viewOf(header).getUint32(0) & 0xffffff);
    if (header[0] & 0x80) return slice(source, offset);
  }
}

/** From bare frames, or from Ogg pages that hold them. */
export async function* decodeFlacFrames(source: Source): AsyncIterable<PcmBlock> {
  const decoder = new FLACDecoder();
  await decoder.ready;
  if (source.size < 4) return;
  for (const piece of piecesOf(source)) yield await decoder.decode(piece);
  // The library loses a last frame that is shorter than it looks ahead, as silence is. Zeros leave its checksum right.
  yield await decoder.decode(new Uint8Array(32));
  yield await decoder.flush();
}

/** The library passes over seconds of sound after a damaged frame, which would put all the rest out of step. */
export async function* decodeFlac(source: Source): AsyncIterable<PcmBlock> {
  let samples = 0;
  for await (const block of decodeFlacFrames(withoutTrailingTags(skipMetadata(source)))) {
    samples += block.channelData[0]?.length ?? 0;
    yield block;
  }
  const stated = source.read(SAMPLE_COUNT_AT, 4);
  if (stated.length < 4 || samples < viewOf(stated).getUint32(0)) throw new Error("it is damaged or cut short");
}
