import { fileError } from "../files.ts";
import { ascii, fileSource } from "./decoders/source.ts";
import { decodeWav } from "./decoders/wav.ts";
import { mixDown } from "./mixdown.ts";

/** The sound of a file as 16 kHz mono within ±1. The content tells the format, not the name. */
export async function decodeAudioFile(path: string): Promise<Float32Array<ArrayBuffer>> {
  try {
    using file = await Deno.open(path);
    const source = fileSource(file);
    const head = source.read(0, 12);
    if (head.length === 0) throw new Error("it is empty");
    if (!/^(RIFF|RF64)....WAVE/s.test(ascii(head, 0, 12))) throw new Error("it is not a WAV file");
    return await mixDown(decodeWav(source));
  } catch (error) {
    throw fileError("read", path, error);
  }
}
