import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { unzlibSync } from "fflate";

/** Checks a PNG's structure, and gives its pixels, three bytes each. */
export function readPng(bytes: Uint8Array) {
  const file = Buffer.from(bytes), chunks = new Map<string, Buffer>();
  assert.equal(file.toString("latin1", 0, 8), "\x89PNG\r\n\x1a\n");
  for (let at = 8; at < file.length;) {
    const end = at + 8 + file.readUint32BE(at);
    assert.equal(file.readUint32BE(end), crc32(file.subarray(at + 4, end)));
    chunks.set(file.toString("latin1", at + 4, at + 8), file.subarray(at + 8, end));
    at = end + 4;
  }
  assert.deepEqual([...chunks.keys()], ["IHDR", "IDAT", "IEND"]);
  const size = chunks.get("IHDR")!.readUint32BE(0), stride = size * 3, rows = unzlibSync(chunks.get("IDAT")!);
  assert.equal(rows.length, size * (stride + 1));
  const pixels = new Uint8Array(size * stride);
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = rows[i + Math.floor(i / stride) + 1] + (i < stride ? 0 : pixels[i - stride]);
  }
  return { size, pixels };
}
