import assert from "node:assert/strict";
import { leadVoices } from "../../../engine/demo/harmony.ts";
import * as drums from "../../../engine/demo/sound/drums.ts";
import * as instruments from "../../../engine/demo/sound/instruments.ts";
import { master } from "../../../engine/demo/sound/master.ts";
import { RATE } from "../../../engine/demo/sound/signal.ts";
import { sine } from "../audio/support.ts";

const peakOf = (samples: Float32Array | Int16Array) => [...samples].reduce((peak, x) => Math.max(peak, Math.abs(x)), 0);
const tone = (seconds: number) => Float32Array.from({ length: seconds * RATE }, (_, i) => sine(1000, RATE)(i));

Deno.test("every instrument sounds, and starts and ends without a click", () => {
  for (const [name, instrument] of Object.entries({ ...instruments, ...drums })) {
    for (const [hz, seconds] of [[55, 0.1], [1760, 0.5]]) {
      const note = instrument(hz, seconds), peak = peakOf(note);
      assert.ok(peak > 0.1 && peak < 1.5, `${name} peaks at ${peak}`);
      assert.ok(peakOf(note.subarray(0, 2)) < peak / 100 && peakOf(note.subarray(-8)) < peak / 100, name);
    }
  }
});

Deno.test("mastering brings a 1 kHz tone to -16 LUFS, which for that tone is a peak of -16 dB", () => {
  const peak = peakOf(master({ left: tone(8), right: tone(8) })) / 32_768;
  assert.ok(Math.abs(20 * Math.log10(peak) + 16) < 1, `${peak}`);
});

Deno.test("mastering turns down a peak that would clip, and then recovers", () => {
  const left = tone(4);
  left[RATE] = 30;
  const out = master({ left, right: tone(4) });
  assert.ok(peakOf(out) < 0.8 * 32_768);
  assert.equal(peakOf(out.subarray(4 * RATE, 5 * RATE)), peakOf(out.subarray(0, RATE)));
});

Deno.test("chords keep their common notes and move the others by step", () => {
  const chords = [[0, 4, 7], [5, 9, 12], [0, 4, 7], [7, 11, 14]].map((tones) => ({ tones, bass: tones[0] }));
  assert.deepEqual(leadVoices(chords, 56), [[60, 64, 67], [60, 65, 69], [60, 64, 67], [59, 62, 67]]);
});
