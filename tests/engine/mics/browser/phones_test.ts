import assert from "node:assert/strict";
import { mock } from "node:test";
import { Phones } from "../../../../engine/mics/browser/phones.ts";
import { RecordingSink } from "../singstar/recording_sink.ts";

Deno.test("a phone that is unheard of leaves, and joins again with its next batch", () => {
  mock.timers.enable({ apis: ["setTimeout"] });
  try {
    const sink = new RecordingSink(), phones = new Phones(sink);
    const sender = { guest: { id: "ada", name: "Ada" }, page: 1 };
    for (let i = 0; i < 3; i++) {
      phones.take(sender, []);
      mock.timers.tick(9000);
    }
    assert.deepEqual([sink.mics.length, sink.gone], [1, []]);
    mock.timers.tick(1000);
    assert.deepEqual(sink.gone, ["phone-ada"]);
    phones.take(sender, []);
    assert.equal(sink.mics.length, 2);
    phones.close();
  } finally {
    mock.timers.reset();
  }
});
