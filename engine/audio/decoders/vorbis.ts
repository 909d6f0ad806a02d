import { OggVorbisDecoder } from "@wasm-audio-decoders/ogg-vorbis";
import { type PcmBlock, piecesOf, type Source } from "./source.ts";

export async function* decodeVorbis(source: Source): AsyncIterable<PcmBlock> {
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  for (const piece of piecesOf(source)) yield await decoder.decode(piece);
  yield await decoder.flush();
}
