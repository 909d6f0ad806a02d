import assert from "node:assert/strict";
import * as fc from "fast-check";
import { resample, Resampler } from "../../../engine/audio/resample.ts";
import { signalToNoiseDb, sine } from "./support.ts";

const tone = (hz: number, rate: number, length: number) => Float32Array.from({ length }, (_, i) => sine(hz, rate)(i));

Deno.test("a tone in the band keeps its level, its time and its length", () => {
  for (
    const [fromHz, toHz] of [[44_100, 16_000], [48_000, 16_000], [96_000, 16_000], [16_000, 44_100], [44_101, 16_000]]
  ) {
    for (const hz of [100, 1000, 6000]) {
      const out = resample(tone(hz, fromHz, fromHz), fromHz, toHz);
      assert.equal(out.length, toHz);
      const db = signalToNoiseDb(out, sine(hz, toHz), 300, toHz - 300);
      assert.ok(db > 65, `${hz} Hz from ${fromHz} to ${toHz}: ${db} dB`);
    }
  }
});

Deno.test("a tone above the new band does not fold into it", () => {
  for (const hz of [8100, 12_000, 20_000]) {
    const out = resample(tone(hz, 44_100, 11_025), 44_100, 16_000).subarray(200, -200);
    assert.ok(out.every((sample) => Math.abs(sample) < 10 ** (-78 / 20)), `${hz} Hz`);
  }
});

Deno.test("equal rates give a copy", () => {
  const samples = tone(440, 16_000, 100), out = resample(samples, 16_000, 16_000);
  assert.deepEqual(out, samples);
  assert.notEqual(out.buffer, samples.buffer);
});

Deno.test("the result does not depend on how the input is cut", async () => {
  const samples = tone(700, 44_100, 3000);
  const rates = fc.constantFrom(8000, 16_000, 22_050, 44_100, 48_000), cuts = fc.array(fc.nat(samples.length));
  const property = fc.property(rates, cuts, (rate, places) => {
    const resampler = new Resampler(rate, 16_000);
    const edges = [0, ...places.toSorted((a, b) => a - b), samples.length];
    const pieces = edges.slice(1).flatMap((end, i) => [...resampler.push(samples.subarray(edges[i], end))]);
    assert.deepEqual(Float32Array.from([...pieces, ...resampler.flush()]), resample(samples, rate, 16_000));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
