import assert from "node:assert/strict";
import { REVEAL_MS, revealAt } from "../../../islands/stage/results/reveal.ts";
import { applause, verdict } from "../../../islands/stage/results/verdict.ts";
import { fitList, standings } from "../../../islands/stage/standings.ts";
import { ordinal } from "../../../islands/stage/words.ts";

Deno.test("equal totals share a place but not a row", () => {
  assert.deepEqual(standings([10, 30, 10, 5]).map(({ row, place }) => [row, place]), [[1, 2], [0, 1], [2, 2], [3, 4]]);
  assert.deepEqual([1, 2, 3, 4, 11, 22].map(ordinal), ["1st", "2nd", "3rd", "4th", "11th", "22nd"]);
});

Deno.test("a list that is cut short keeps a place to say so", () => {
  assert.deepEqual(fitList([1, 2, 3], 3), { shown: [1, 2, 3], more: 0 });
  assert.deepEqual(fitList([1, 2, 3, 4], 3), { shown: [1, 2], more: 2 });
});

Deno.test("scores rise together, kind by kind, and the winner comes last", () => {
  const everyone = [{ notePoints: 8000, goldenPoints: 700, lineBonus: 950 }, {
    notePoints: 6000,
    goldenPoints: 0,
    lineBonus: 610,
  }];
  const at = (elapsedMs: number) => everyone.map((own) => revealAt(elapsedMs, own, everyone));
  assert.deepEqual(at(0).map(({ total }) => total), [0, 0]);
  const [first, second] = at(900);
  assert.deepEqual(first, second);
  assert.ok(first.notePoints > 0 && first.goldenPoints === 0 && !first.rating);
  assert.deepEqual(at(REVEAL_MS - 1).map(({ total, rating, place }) => [total, rating, place]), [[9650, true, false], [
    6610,
    true,
    false,
  ]]);
  assert.ok(at(REVEAL_MS)[0].place);
});

Deno.test("the headline fits the outcome", () => {
  const said = (totals: number[], interrupted = false) =>
    verdict(totals.map((total, index) => ({ name: "ABC"[index], total })), interrupted).replace(/[\u2068\u2069]/g, "");
  assert.equal(applause([], false), "Thanks for singing along!");
  assert.equal(said([0, 0]), "No points this time");
  assert.equal(said([10]), "Take a bow, A!");
  assert.equal(said([10, 20]), "B wins!");
  assert.equal(said([10, 20], true), "B was ahead");
  assert.equal(said([20, 10, 20]), "A and C tie!");
  assert.equal(said([20, 20, 20]), "A 3-way tie!");
});
