import assert from "node:assert/strict";
import { Framer } from "../../../islands/capture/framer.ts";
import { partOf } from "../../../islands/capture/parts.ts";

for (const rateHz of [8000, 16_000, 44_100, 48_000, 96_000]) {
  Deno.test(`audio at ${rateHz} Hz becomes frames of 20 ms whose samples are where their positions say`, () => {
    const wave = (seconds: number) => 0.5 * Math.sin(2 * Math.PI * 440 * seconds);
    const framer = new Framer(rateHz, 9);
    const frames = [];
    for (let at = 0; at < 2.01 * rateHz; at += 128) {
      frames.push(...framer.push(Float32Array.from({ length: 128 }, (_, i) => wave((at + i) / rateHz))));
    }
    assert.deepEqual(
      frames.map(({ stream, position, samples }) => [stream, position, samples.length]),
      Array.from({ length: 100 }, (_, i) => [9, 320 * i, 320]),
    );
    for (const { position, samples } of frames.slice(1)) {
      assert.ok(samples.every((sample, i) => Math.abs(sample / 32768 - wave((position + i) / 16_000)) < 0.001));
    }
  });
}

Deno.test("a singer takes one side or the mean of both, and silence where a channel is missing", () => {
  const [left, right] = [Float32Array.of(1, 0.5), Float32Array.of(0, -0.25)];
  assert.deepEqual([...partOf([left, right], "left", 2)], [1, 0.5]);
  assert.deepEqual([...partOf([left, right], "right", 2)], [0, -0.25]);
  assert.deepEqual([...partOf([left, right], "whole", 2)], [0.5, 0.125]);
  assert.deepEqual([...partOf([left], "right", 2)], [0, 0]);
  assert.deepEqual([...partOf([], "whole", 2)], [0, 0]);
});
