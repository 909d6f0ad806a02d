import assert from "node:assert/strict";
import { drawCover } from "../../../engine/art/cover.ts";
import { readPng } from "./support.ts";

Deno.test("the same names give the same cover, in either Unicode form", () => {
  assert.deepEqual(drawCover({ title: "B\u00e4r", artist: "" }), drawCover({ title: "Ba\u0308r", artist: "" }));
});

Deno.test("songs with nearly the same names get covers that look different", () => {
  const covers = Array.from({ length: 12 }, (_, i) => {
    const { pixels } = readPng(drawCover({ title: `Track ${i}`, artist: "Ada" }));
    return pixels.filter((_, at) => at % 101 === 0);
  });
  for (const [i, cover] of covers.entries()) {
    for (const other of covers.slice(0, i)) {
      const difference = cover.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / cover.length;
      assert.ok(difference > 15, `cover ${i} is within ${difference} levels of another`);
    }
  }
});
