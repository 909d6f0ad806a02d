import assert from "node:assert/strict";
import { StallWatch } from "../../../islands/capture/stall_watch.ts";

const BLOCK_MS = 128 / 48;

/** The audio times at which stalls are found in ten minutes, given when each block comes by the wall clock. */
function stalls(wallMsAt: (audioMs: number) => number) {
  const watch = new StallWatch();
  const found = [];
  for (let audioMs = 0; audioMs < 600_000; audioMs += BLOCK_MS) {
    if (watch.stalled(BLOCK_MS, Math.floor(1.7e12 + wallMsAt(audioMs)))) found.push(audioMs);
  }
  return found;
}

Deno.test("drift and large buffers are not stalls", () => {
  assert.deepEqual(stalls((ms) => ms * 1.0002), []);
  assert.deepEqual(stalls((ms) => ms * 0.9998), []);
  assert.deepEqual(stalls((ms) => Math.ceil(ms / 200) * 200), []);
});

Deno.test("audio that is held up and then catches up is not a stall", () => {
  assert.deepEqual(stalls((ms) => ms > 5000 ? Math.max(ms, 5250) : ms), []);
});

Deno.test("audio that is lost is one stall, found soon", () => {
  const found = stalls((ms) => ms > 5000 ? ms + 100 : ms);
  assert.equal(found.length, 1);
  assert.ok(found[0] > 5000 && found[0] < 5400);
});

Deno.test("sleep is found with the first block after it", () => {
  const found = stalls((ms) => ms > 5000 ? ms + 60_000 : ms);
  assert.equal(found.length, 1);
  assert.ok(found[0] <= 5000 + BLOCK_MS);
});
