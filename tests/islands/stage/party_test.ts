import assert from "node:assert/strict";
import type { GuestView, HighScore, MicView } from "../../../engine/party/views.ts";
import { setLanguage } from "../../../islands/messages/translate.ts";
import { whoIsHere, withoutMic } from "../../../islands/stage/lobby/people.ts";
import { newRecord } from "../../../islands/stage/results/record.ts";
import { applause } from "../../../islands/stage/results/verdict.ts";
import { turnFinder } from "../../../islands/stage/song/turns.ts";
import { ordinal } from "../../../islands/stage/words.ts";
import { line } from "./lines.ts";

const guests = [["Ada", true], ["Ben", false]]
  .map(([name, hasMic]) => ({ id: name, name, hasMic, online: true })) as GuestView[];
const mics = [
  { name: "Ada’s phone", kind: "phone", guestId: "Ada", slot: 1 },
  { name: "USB", kind: "browser", guestId: null, slot: 0 },
] as MicView[];

Deno.test("the lobby names each person once, the newest first", () => {
  assert.deepEqual(whoIsHere({ guests, mics }), [
    { name: "Ben", slot: null },
    { name: "Ada", slot: 1 },
    { name: "USB", slot: 0 },
  ]);
});

Deno.test("a singer is asked for a microphone only where one is needed", () => {
  const party = { guests, mics, scores: true, recording: false }, guestIds = ["Ada", "Ben"];
  assert.deepEqual(withoutMic(party, { guestIds, mode: "versus" }), { names: ["Ben"], spare: true });
  assert.deepEqual(withoutMic(party, { guestIds, mode: "pass" }).names, []);
  assert.deepEqual(withoutMic({ ...party, scores: false }, { guestIds, mode: "versus" }).names, []);
});

Deno.test("a turn lasts until the next line begins", () => {
  const turnAt = turnFinder([line(1000, ["a"]), line(3000, ["b"]), line(5000, ["c"])], [1, 0, 1], ["Ada", "Ben"]);
  assert.deepEqual([0, 2999, 3000, 9000].map(turnAt), ["Ben", "Ben", "Ada", "Ben"]);
});

Deno.test("a record has to beat every earlier score at its difficulty", () => {
  const table = (...rows: [string, number][]) =>
    rows.map(([performanceId, total]) => ({ performanceId, total, name: "Ada" })) as HighScore[];
  assert.equal(newRecord("now", [table(["now", 900], ["then", 900])]), null);
  assert.equal(newRecord("now", [table(["now", 0])]), null);
  assert.equal(newRecord("now", [table(["now", 900], ["now", 800])])?.beaten, null);
  assert.deepEqual(newRecord("now", [table(["now", 900]), table(["now", 700], ["then", 600])]), {
    name: "Ada",
    total: 700,
    beaten: 600,
  });
});

Deno.test("places and lists of names follow the language", () => {
  const said = ["fr", "de", "ja", "en"].map((language) => {
    setLanguage(language);
    return [ordinal(1), ordinal(2), applause(["A", "B"], false).replace(/[\u2068\u2069]/g, "")].join(" ");
  });
  assert.deepEqual(said, [
    "1er 2e Bravo, A et B\u00a0!",
    "1. 2. Applaus für A und B!",
    "1位 2位 A、B に拍手！",
    "1st 2nd Take a bow, A and B!",
  ]);
});
