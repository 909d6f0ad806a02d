/** Builders of tagged audio and zips, so that each test shows what its file holds. */

import { zipSync } from "fflate";

export function fixture(name: string) {
  return Deno.readFileSync(new URL(`../../fixtures/audio/${name}`, import.meta.url));
}

type Part = string | number[] | Uint8Array;

export function bytes(...parts: Part[]) {
  return new Uint8Array(parts.flatMap((part) => [...typeof part === "string" ? new TextEncoder().encode(part) : part]));
}

const uint32 = (value: number, bits = 8) => [3, 2, 1, 0].map((at) => (value >> at * bits) & (2 ** bits - 1));
const UTF8 = [3];
export const PICTURE = bytes([0x89], "PNG\r\n", [0x1a], "\npicture");

export function frame(id: string, ...parts: Part[]) {
  return bytes(id, uint32(bytes(...parts).length, 7), [0, 0], ...parts);
}

export const textFrame = (id: string, text: string) => frame(id, UTF8, text);
export const uslt = (text: string) => frame("USLT", UTF8, "eng\0", text);
export const apic = () => frame("APIC", UTF8, "image/png\0", [3, 0], PICTURE);

export function sylt(entries: [string, number][], { timeFormat = 2, content = 1 } = {}) {
  return frame(
    "SYLT",
    UTF8,
    "eng",
    [timeFormat, content, 0],
    ...entries.map(([text, at]) => bytes(text, [0], uint32(at))),
  );
}

/** With an ID3v2.4 tag of these frames. */
export function mp3(...frames: Uint8Array[]) {
  return bytes("ID3", [4, 0, 0], uint32(bytes(...frames).length, 7), ...frames, fixture("untagged.mp3"));
}

/** With these Vorbis comments, such as `TITLE=Boats`. */
export function flac(...comments: string[]) {
  const counted = (text: string) => bytes(uint32(bytes(text).length).reverse(), text);
  const block = bytes(counted(""), uint32(comments.length).reverse(), ...comments.map(counted));
  const plain = fixture("sweep.flac");
  const streamInfoEnd = 42;
  return bytes(
    plain.subarray(0, streamInfoEnd),
    [4],
    uint32(block.length).slice(1),
    block,
    plain.subarray(streamInfoEnd),
  );
}

export const GRAPHICS = new Uint8Array(7200).fill(9);

export function zip(members: Record<string, Uint8Array>) {
  return zipSync(members, { mtime: "2020-01-01" });
}
