import assert from "node:assert/strict";
import { Backlog } from "../../../islands/join/mic/backlog.ts";

const frame = (second: number) => ({
  stream: 1,
  position: second,
  samples: Int16Array.of(second, -32768),
  capturedAtMs: second * 1000,
});

Deno.test("a backlog keeps the last 30 seconds, and an acknowledgement of older audio takes nothing newer", () => {
  const backlog = new Backlog(), first = frame(0);
  backlog.add(first);
  for (let second = 1; second <= 40; second++) backlog.add(frame(second));
  backlog.acknowledge(first);
  assert.deepEqual(new Backlog(backlog.toText()).oldest(2, 0), [frame(10), frame(11)]);
  assert.deepEqual(backlog.oldest(5, 69_000), [frame(39), frame(40)]);
});

Deno.test("a stored backlog that cannot be read is an empty one", () => {
  for (const text of ["not base64!", btoa("not a batch")]) assert.deepEqual(new Backlog(text).oldest(1, 0), []);
});
