import assert from "node:assert/strict";
import { feedbackRemarks } from "../../../islands/shared/feedback.ts";
import type { Syllable } from "../../../engine/song/song.ts";
import { scoreOf } from "../../support/scoring.ts";
import { chartOf, note, sing } from "../../support/singing.ts";

const notes = [57, 60, 64, 62, 69, 59, 65, 60].map((midi, i) => note(500 + 1000 * i, 800, midi));
const feedback = (sung: Syllable[], transpose = 0) => scoreOf(chartOf([notes]), sing(sung, { transpose })).feedback!;

Deno.test("a perfect take is told so, with the range that was really sung", () => {
  const range = { lowMidi: 45, highMidi: 57 };
  assert.deepEqual(feedback(notes, -12), {
    pitch: 1,
    timing: 1,
    steadiness: 1,
    offsetCents: 0,
    tendency: "centred",
    range,
  });
});

Deno.test("each fault lowers its own figure and no other", () => {
  const faults = (sung: Syllable[], transpose = 0) =>
    Object.entries(feedback(sung, transpose)).filter(([name, share]) => /pitch|timing|stead/.test(name) && share < 0.75)
      .map(([name]) => name);
  assert.deepEqual(faults(notes, 0.7), ["pitch"]);
  assert.deepEqual(faults(notes.map((sung) => ({ ...sung, startMs: sung.startMs + 200 }))), ["timing"]);
  const sagging = notes.flatMap(({ startMs, midi }) =>
    [0.7, 0.35, 0, -0.35, -0.7].map((off, i) => note(startMs + 160 * i, 160, midi! + off))
  );
  assert.deepEqual(faults(sagging), ["steadiness"]);
});

Deno.test("a singer is told which way they lean", () => {
  assert.deepEqual([feedback(notes, 0.25).offsetCents, feedback(notes, -0.6).offsetCents], [25, -60]);
  assert.equal(feedbackRemarks(feedback(notes, 0.25)), "Range A3–A4 · A little sharp");
  assert.match(feedbackRemarks(feedback(notes, -0.6)), /Tends flat$/);
});
