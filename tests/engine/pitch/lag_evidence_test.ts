import assert from "node:assert/strict";
import { LagEvidence } from "../../../engine/pitch/lag_evidence.ts";

/** Each window is its peaks' strengths by lag. Gives the changes as "window: kind lag since". */
function changes(...runs: [windows: number, peaks: Record<number, number>][]): string[] {
  const evidence = new LagEvidence();
  return runs.flatMap(([windows, peaks]) => Array(windows).fill(peaks)).flatMap((peaks: Record<number, number>, i) => {
    const change = evidence.add(
      i,
      Object.entries(peaks).map(([lag, strength]) => ({ lag: Number(lag), strength })),
      () => true,
    );
    return change ? `${i}: ${change.kind} ${evidence.lag} since ${change.since}` : [];
  });
}

Deno.test("chance peaks, and one strong peak alone, prove nothing", () => {
  assert.deepEqual(changes([50, { 100: 18, 900: 15 }], [1, { 500: 900 }], [5, {}]), []);
});

Deno.test("a lag is found in two windows, drifts without a change, and is kept through a silence", () => {
  assert.deepEqual(changes([3, { 100: 400 }], [3, { 108: 400 }], [30, {}], [3, { 116: 400 }]), [
    "1: found 100 since 0",
  ]);
});

Deno.test("a jump is followed from where it began", () => {
  assert.deepEqual(changes([10, { 100: 400 }], [5, { 2000: 400 }]).at(-1), "12: jump 2000 since 10");
});

Deno.test("two loudspeakers that take turns being the louder are no jump", () => {
  assert.equal(changes([10, { 100: 400, 180: 150 }], [40, { 100: 150, 180: 400 }]).length, 1);
});

Deno.test("a loop that fitted a bar away is corrected once the music tells them apart", () => {
  const found = changes([4, { 100: 390, 4100: 400 }], [20, { 100: 400, 4100: 200 }]);
  assert.match(found.join(), /^1: found 4100 since 0,\d+: correction 100 since 0$/);
});
