import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const TRUE_COLOUR = 2;
/** Each byte is stored as its difference from the one above, which makes flat colour and gradients nearly all zeros. */
const FILTER_UP = 2;

function uint32(value: number): number[] {
  return [value >>> 24, value >>> 16 & 255, value >>> 8 & 255, value & 255];
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...uint32(data.length), ...new TextEncoder().encode(type)]);
  bytes.set(data, 8);
  bytes.set(uint32(crc32(bytes.subarray(4, -4))), bytes.length - 4);
  return bytes;
}

/** A square picture, from three bytes a pixel, row by row. */
export function encodePng(pixels: Uint8ClampedArray, size: number): Uint8Array<ArrayBuffer> {
  const stride = size * 3;
  const rows = new Uint8Array(size * (stride + 1));
  for (let row = 0, from = 0, to = 0; row < size; row++) {
    rows[to++] = FILTER_UP;
    for (let i = 0; i < stride; i++, from++) rows[to++] = pixels[from] - (row === 0 ? 0 : pixels[from - stride]);
  }
  const parts = [
    SIGNATURE,
    chunk("IHDR", [...uint32(size), ...uint32(size), 8, TRUE_COLOUR, 0, 0, 0]),
    chunk("IDAT", deflateSync(rows, { level: 4 })),
    chunk("IEND", []),
  ];
  const file = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    file.set(part, at);
    at += part.length;
  }
  return file;
}
