import { decodeAudioFile } from "../engine/audio/decode.ts";
import { messageOf } from "../engine/errors.ts";
import type { Backing } from "../engine/live/backings.ts";

self.onmessage = async ({ data: path }: MessageEvent<string>) => {
  let backing: Backing;
  try {
    const decoded = await decodeAudioFile(path);
    const samples = new Float32Array(new SharedArrayBuffer(decoded.byteLength));
    samples.set(decoded);
    backing = { samples };
  } catch (error) {
    backing = { samples: null, problem: messageOf(error) };
  }
  self.postMessage(backing);
};
