import assert from "node:assert/strict";
import { ClockSync } from "../../../islands/shared/clock_sync.ts";

Deno.test("the quickest ping sets the clock, until the page's own clock has slept", () => {
  const clock = new ClockSync();
  for (const [i, backMs] of [80, 2, 300, 40, 90].entries()) {
    assert.ok(!clock.settled);
    clock.add(i * 1000, 5000 + i * 1000 + 2, i * 1000 + 2 + backMs);
  }
  assert.deepEqual([clock.settled, clock.offsetMs], [true, 5000]);
  clock.add(6000, 71_020, 6040);
  assert.deepEqual([clock.settled, clock.offsetMs], [false, 65_000]);
});
