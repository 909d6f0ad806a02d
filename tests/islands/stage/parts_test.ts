import assert from "node:assert/strict";
import { layOutSong, playedVoices, restSeconds } from "../../../islands/stage/song/parts.ts";
import { line } from "./lines.ts";

function lanes(voiceCount: number, singerCount: number) {
  const voices = Array.from({ length: voiceCount }, () => ({ name: "", lines: [line(0, ["la"])] }));
  const singers = Array.from({ length: singerCount }, (_, index) => ({ voice: index % voiceCount }));
  const { parts, ranked } = layOutSong(voices, singers);
  return [parts.map((part) => part.lanes.map((lane) => lane.length)), ranked];
}

Deno.test("up to four singers have a lane each, and more share one beside a ranking", () => {
  assert.deepEqual(lanes(1, 0), [[[0]], false]);
  assert.deepEqual(lanes(1, 4), [[[1, 1, 1, 1]], false]);
  assert.deepEqual(lanes(1, 5), [[[5]], true]);
});

Deno.test("every voice is shown, whether or not anyone sings it", () => {
  assert.deepEqual(lanes(2, 1), [[[1], [0]], false]);
  assert.deepEqual(lanes(2, 3), [[[1, 1], [1]], false]);
  assert.deepEqual(lanes(2, 32), [[[16], [16]], true]);
  assert.deepEqual(lanes(5, 2), [[[], [], [], [], []], true]);
});

const lines = [line(20_000, ["a"]), line(26_000, ["b"]), line(60_000, ["c"])];

Deno.test("lines that are trimmed off are not shown", () => {
  assert.deepEqual(playedVoices([{ name: "P1", lines }], 21_000, 50_000)[0].lines, [lines[1]]);
});

Deno.test("only a long rest is counted down", () => {
  const seconds = [0, 17_000, 21_500, 27_000, 30_200, 70_000].map((songMs) => restSeconds(lines, songMs));
  assert.deepEqual(seconds, [20, null, null, null, 30, null]);
});
