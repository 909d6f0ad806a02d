import assert from "node:assert/strict";
import { MicHealth } from "../../../engine/mics/mic_health.ts";

function hearing(health: MicHealth, level: number, fromMs: number, toMs: number) {
  for (let ms = fromMs; ms < toMs; ms += 25) health.hear(Int16Array.of(level, -level, 0), ms);
  return health.warning(toMs, null);
}

Deno.test("clipping is told while it lasts, but not for one bump", () => {
  const health = new MicHealth();
  assert.equal(hearing(health, 32_767, 0, 25), null);
  assert.equal(hearing(health, 32_767, 10_000, 11_000), "clipping");
  assert.equal(hearing(health, 5000, 11_000, 16_000), null);
});

Deno.test("a microphone is silent if it sends only silence, or nothing while a song is on", () => {
  const health = new MicHealth();
  assert.deepEqual([hearing(health, 1, 0, 3000), hearing(health, 1, 3000, 6000), hearing(health, 40, 6000, 6100)], [
    null,
    "silent",
    null,
  ]);
  assert.deepEqual([null, 58_000, 50_000].map((dueSinceMs) => health.warning(60_000, dueSinceMs)), [
    null,
    null,
    "silent",
  ]);
});
