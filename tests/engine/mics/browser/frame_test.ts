import * as fc from "fast-check";
import assert from "node:assert/strict";
import { decodeFrame, encodeFrame } from "../../../../engine/mics/browser/frame.ts";

const frame = { stream: 1, position: 2, samples: Int16Array.of(-2, 258) };

Deno.test("a frame is two little-endian floats and then the samples", () => {
  assert.equal(new Uint8Array(encodeFrame(frame)).toHex(), "000000000000f03f" + "0000000000000040" + "feff0201");
});

Deno.test("any frame comes back as it was sent", async () => {
  const frames = fc.record({
    stream: fc.maxSafeNat(),
    position: fc.maxSafeNat(),
    samples: fc.int16Array({ minLength: 1, maxLength: 400 }),
  });
  await fc.assert(fc.property(frames, (sent) => assert.deepEqual(decodeFrame(encodeFrame(sent)), { ...sent })), {
    seed: 1,
  });
});

Deno.test("a frame that is cut short, empty or longer than a second is refused", () => {
  const bytes = encodeFrame(frame);
  for (const length of [0, 7, 16, 17, 19]) assert.equal(decodeFrame(bytes.slice(0, length)), null);
  assert.equal(decodeFrame(encodeFrame({ ...frame, samples: new Int16Array(16_000) }))?.samples.length, 16_000);
  assert.equal(decodeFrame(encodeFrame({ ...frame, samples: new Int16Array(16_001) })), null);
});

Deno.test("a stream or position that is not a count is refused", () => {
  for (const bad of [-1, 0.5, NaN, Infinity, 2 ** 53]) {
    assert.equal(decodeFrame(encodeFrame({ ...frame, stream: bad })), null);
    assert.equal(decodeFrame(encodeFrame({ ...frame, position: bad })), null);
  }
});
