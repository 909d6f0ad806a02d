import { MPEGDecoder } from "mpg123-decoder";
import { findMpegStart } from "./mpeg_frames.ts";
import { type PcmBlock, type PcmStream, piecesOf, skipSamples, slice, type Source } from "./source.ts";
import { iTunesDelay, withoutTrailingTags } from "./tags.ts";

async function* decodeFrames(frames: Source): AsyncIterable<PcmBlock> {
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  for (const piece of piecesOf(frames)) yield decoder.decode(piece);
}

export function decodeMp3(source: Source, id3Tags: Source): PcmStream {
  const start = findMpegStart(source);
  if (!start) throw new Error("it holds no MP3 frames");
  const frames = withoutTrailingTags(slice(source, start.offset));
  return skipSamples(decodeFrames(frames), start.delaySamples ?? iTunesDelay(id3Tags.read(0, id3Tags.size)));
}
