import { decodeBacking } from "../engine/audio/decode_backing.ts";
import { messageOf } from "../engine/errors.ts";
import type { Decoded } from "../engine/live/backings.ts";

self.onmessage = async ({ data: path }: MessageEvent<string>) => {
  const decoded: Decoded = await decodeBacking(path).then(
    (backing) => ({ backing }),
    (error) => ({ backing: null, problem: messageOf(error) }),
  );
  self.postMessage(decoded);
};
