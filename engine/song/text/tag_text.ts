import type { Report } from "../report.ts";
import { decodeText } from "./decode_text.ts";

/** Parts texts that are decoded together. No tag holds it, and the decoder keeps it. */
const SEPARATOR = "\f";
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;

/** Older taggers call any code page Latin-1. Real Latin-1 has its accents singly, where other scripts come in runs. */
function isMislabelled(text: string): boolean {
  if (/[\u0100-\uffff]/.test(text)) return false;
  const count = (pattern: RegExp): number => text.match(pattern)?.join("").length ?? 0;
  return UTF8_SEQUENCE.test(text) || count(/[\x80-\xff]{4,}/g) * 2 > count(/[\x80-\xff]/g);
}

/** Puts the texts of a file's tags through the same decoder as a text file, together, as short ones tell too little. */
export async function decodeTagTexts(texts: string[], report: Report): Promise<string[]> {
  const joined = texts.map((text) => text.replaceAll(SEPARATOR, " ")).join(SEPARATOR);
  const bytes = isMislabelled(joined)
    ? Uint8Array.from(joined, (character) => character.charCodeAt(0))
    : new TextEncoder().encode(joined.replaceAll("\0", ""));
  const decoded = (await decodeText(bytes, report)).join("\n").split(SEPARATOR);
  return decoded.length === texts.length ? decoded : texts;
}
