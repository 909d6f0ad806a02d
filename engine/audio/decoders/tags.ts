import { ascii, slice, type Source, viewOf } from "./source.ts";

const ID3V2_HEADER_BYTES = 10;
const ID3V1_BYTES = 128;
const APE_FOOTER_BYTES = 32;

/** Where the ID3 tags end that taggers put before files of any format, at times more than one. */
export function leadingTagBytes(source: Source): number {
  for (let offset = 0;;) {
    const header = source.read(offset, ID3V2_HEADER_BYTES);
    if (header.length < ID3V2_HEADER_BYTES || ascii(header, 0, 3) !== "ID3") return offset;
    const size = header.subarray(6).reduce((sum, byte) => sum << 7 | byte & 0x7f, 0);
    const hasFooter = (header[5] & 0x10) !== 0;
    offset += size + ID3V2_HEADER_BYTES * (hasFooter ? 2 : 1);
  }
}

/** Leaves off the ID3v1 and APE tags at the end, which a decoder would take for damaged frames. */
export function withoutTrailingTags(source: Source): Source {
  let end = source.size;
  if (end >= ID3V1_BYTES && ascii(source.read(end - ID3V1_BYTES, 3), 0, 3) === "TAG") end -= ID3V1_BYTES;
  const footer = source.read(Math.max(0, end - APE_FOOTER_BYTES), APE_FOOTER_BYTES);
  if (footer.length === APE_FOOTER_BYTES && ascii(footer, 0, 8) === "APETAGEX") {
    const hasHeader = (footer[23] & 0x80) !== 0;
    end -= viewOf(footer).getUint32(12, true) + (hasHeader ? APE_FOOTER_BYTES : 0);
  }
  return slice(source, 0, end);
}

/**
 * The encoder's delay in samples as iTunes notes it, or 0: the second hexadecimal number in a tag named iTunSMPB.
 * Without its zero bytes and byte order marks, the tag reads the same in MP4 and in every encoding of ID3.
 */
export function iTunesDelay(tags: Uint8Array): number {
  const text = new TextDecoder("latin1").decode(tags.filter((byte) => byte > 0 && byte < 0xfe));
  const delay = parseInt(/iTunSMPB.{0,8}?[\dA-F]{8} ([\dA-F]{8})/is.exec(text)?.[1] ?? "0", 16);
  return delay < 16_384 ? delay : 0;
}
