import { ascii, viewOf } from "./source.ts";
import { iTunesDelay } from "./tags.ts";

interface Box {
  /** The four letters, as they lie in the file. */
  name: Uint8Array;
  body: Uint8Array;
}

function* boxesIn(bytes: Uint8Array): Generator<Box> {
  const view = viewOf(bytes);
  for (let at = 0; at + 8 <= bytes.length;) {
    const declared = view.getUint32(at), wide = declared === 1 && at + 16 <= bytes.length;
    const size = wide ? Number(view.getBigUint64(at + 8)) : declared || bytes.length - at;
    if (size < 8) return;
    yield { name: bytes.subarray(at + 4, at + 8), body: bytes.subarray(at + (wide ? 16 : 8), at + size) };
    at += size;
  }
}

function find(bytes: Uint8Array, path: string): Box[] {
  const [first, ...rest] = path.split("/");
  const found = [...boxesIn(bytes).filter(({ name }) => ascii(name, 0, 4) === first)];
  return rest.length === 0 ? found : found.flatMap(({ body }) => find(body, rest.join("/")));
}

/** The edit list says where in the track playing starts. An edit that starts at -1 is a pause, not a part of it. */
function editStartSeconds(track: Uint8Array): number {
  const [list] = find(track, "edts/elst"), [header] = find(track, "mdia/mdhd");
  if (!list || !header || header.body.length < 24) return 0;
  const timescale = viewOf(header.body).getUint32(header.body[0] === 1 ? 20 : 12);
  const view = viewOf(list.body), wide = list.body[0] === 1, entryBytes = wide ? 20 : 12;
  for (let at = 8; at + entryBytes <= list.body.length; at += entryBytes) {
    const start = wide ? Number(view.getBigInt64(at + 8)) : view.getInt32(at + 4);
    if (start >= 0) return start / timescale;
  }
  return 0;
}

/**
 * Blanks, in place, all of an MP4 file but its first sound track, and what says where that track starts, so that a
 * decoder gives every sample. Returns how many of them come before time 0, at a given rate.
 */
export function isolateSound(file: Uint8Array): (sampleRate: number) => number {
  const tracks = find(file, "moov/trak");
  if (tracks.length === 0) throw new Error("its MP4 index is missing, so it may have been cut short");
  const sound = tracks.find(({ body }) => find(body, "mdia/hdlr").some((box) => ascii(box.body, 8, 4) === "soun"));
  if (!sound) throw new Error("it has no sound track");
  const tags = find(file, "moov/udta");
  const startSeconds = editStartSeconds(sound.body), delaySamples = tags[0] ? iTunesDelay(tags[0].body) : 0;
  const unwanted = [...tracks.filter((track) => track !== sound), ...find(sound.body, "edts"), ...tags];
  for (const { name } of unwanted) name.set(new TextEncoder().encode("free"));
  return (sampleRate) => delaySamples || Math.round(startSeconds * sampleRate);
}
