/** The length of an Ogg file stands in its last page. The reader of tags would parse every page to get there. */

/** No page is longer (RFC 3533). */
export const OGG_PAGE_BYTES = 65_307;
const PAGE_START = [..."OggS\0"].map((character) => character.charCodeAt(0));
const POSITION_AT = 6;

/** The count of samples at the last page among these last bytes of a file, or 0. */
export function samplesAtLastPage(tail: Uint8Array): number {
  const view = new DataView(tail.buffer, tail.byteOffset, tail.length);
  for (let at = tail.length - POSITION_AT - 8; at >= 0; at--) {
    if (!PAGE_START.every((byte, offset) => tail[at + offset] === byte)) continue;
    const samples = Number(view.getBigInt64(at + POSITION_AT, true));
    if (samples > 0) return samples;
  }
  return 0;
}
