import assert from "node:assert/strict";
import {
  type Draft,
  lackOf,
  lineupOf,
  MAX_SINGERS,
  withMode,
  withoutSinger,
  withSide,
  withSinger,
} from "../../../islands/console/lineup_draft.ts";

function draftOf(mode: Draft["mode"], names: string[], singers: Draft["singers"] = []): Draft {
  return names.reduce((draft, name) => withSinger(draft, { key: name, name, seat: { name } }), { mode, singers });
}

Deno.test("a second singer makes a solo a contest, and going back keeps the first", () => {
  const contest = draftOf("solo", ["Ada", "Ben", "Ada"]);
  assert.deepEqual(lineupOf(contest), { mode: "versus", seats: [{ name: "Ada" }, { name: "Ben" }] });
  assert.deepEqual(lineupOf(withMode(contest, "solo")), { mode: "solo", seats: [{ name: "Ada" }] });
});

Deno.test("a newcomer joins the smaller team, and one team alone is not enough", () => {
  const rest = withoutSinger(draftOf("teams", ["Ada", "Ben", "Cy"]), "Ben");
  assert.equal(lackOf(rest), "teams");
  assert.deepEqual(lineupOf(draftOf("teams", ["Dee"], rest.singers)).seats.map(({ team }) => team), [0, 0, 1]);
});

Deno.test("a third team does not become a third voice", () => {
  const teams = withSide(draftOf("teams", ["Ada", "Ben", "Cy"]), "Cy", 2);
  assert.deepEqual(lineupOf(withMode(teams, "duet")).seats.map(({ voice }) => voice), [0, 1, 0]);
});

Deno.test("passing the microphone takes two, and everybody needs no seats", () => {
  assert.equal(lackOf(draftOf("pass", ["Ada"])), "two");
  assert.equal(lackOf(draftOf("pass", ["Ada", "Ben"])), null);
  assert.deepEqual(lineupOf(draftOf("everybody", ["Ada"])), { mode: "everybody", seats: [] });
});

Deno.test("a full line-up takes nobody more", () => {
  const names = Array.from({ length: MAX_SINGERS + 1 }, (_, i) => `Singer ${i}`);
  assert.equal(draftOf("versus", names).singers.length, MAX_SINGERS);
});
