import assert from "node:assert/strict";
import { medleyChart } from "../../../engine/medley/chart.ts";
import { findChorus, leadLines } from "../../../engine/medley/chorus.ts";
import { scoringMode, type Song } from "../../../engine/song/song.ts";
import { CHORUS, linesOf, songOf, verse } from "./songs.ts";

const WORDS = [...verse(1), ...CHORUS, ...verse(2), ...CHORUS, ...verse(3)];

function chorusOf(song: Song) {
  const { startMs, endMs } = findChorus(song)!;
  return leadLines(song).filter((line) => line.startMs >= startMs && line.endMs <= endMs).map(({ text }) => text);
}

const chartOf = (...songs: Song[]) => medleyChart(songs.map((song) => ({ song, chorus: findChorus(song)! })));

Deno.test("the chorus is the run of lines that comes back, however it is spelt or broken", () => {
  assert.deepEqual(chorusOf(songOf("Untitled", [linesOf(WORDS)])), CHORUS);
  const again = CHORUS.join(", ").toUpperCase().match(/(\S+ ?){1,5}/g)!;
  assert.deepEqual(chorusOf(songOf("Untitled", [linesOf([...verse(1), ...CHORUS, ...verse(2), ...again])])), CHORUS);
});

Deno.test("real words are preferred to la la la, and the title to other repeats", () => {
  const la = Array(6).fill("La la la la la"), bridge = verse(9);
  const words = [...la, ...bridge, ...verse(1), ...CHORUS, ...verse(2), ...la, ...verse(3), ...CHORUS, ...verse(4)];
  assert.deepEqual(chorusOf(songOf("Nearly Home (Live)", [linesOf([...words, ...bridge])])), CHORUS);
});

Deno.test("a marked chorus is taken in whole lines, unless it holds none", () => {
  const marked = (startMs: number, endMs: number) => songOf("A", [linesOf(WORDS)], { medley: { startMs, endMs } });
  assert.deepEqual(chorusOf(marked(11_000, 29_000)), WORDS.slice(0, 5));
  assert.equal(chorusOf(marked(0, 900_000)).length, 15);
  assert.deepEqual(chorusOf(marked(0, 5000)), CHORUS);
});

Deno.test("without repeats a stretch of the usual length is taken, from what is played", () => {
  const { startMs, endMs } = findChorus(songOf("A", [linesOf(verse(1, 40))], { startMs: 50_000 }))!;
  assert.ok(startMs >= 50_000 && endMs - startMs >= 19_000 && endMs - startMs <= 45_000);
  assert.deepEqual(chorusOf(songOf("A", [linesOf(["♪"])])), ["♪"]);
  assert.equal(findChorus(songOf("A", [])), null);
});

Deno.test("a medley is a duet only if all its choruses are", () => {
  const lines = linesOf(WORDS);
  const duet = songOf("Duet", [lines.filter((_, at) => at % 2 === 0), lines.filter((_, at) => at % 2 || at % 6 === 0)]);
  const texts = (song: Song) => song.voices.map((voice) => voice.lines.map(({ text }) => text));
  assert.deepEqual(texts(chartOf(duet, songOf("Solo", [lines]))), [[...CHORUS, ...CHORUS]]);
  assert.deepEqual(texts(chartOf(duet, duet)).map(({ length }) => length), [6, 8]);
});

Deno.test("words without notes are rap among songs with notes, and otherwise stay scored on timing", () => {
  const timed = songOf("Timed", [linesOf(WORDS, { midi: null })]);
  const kinds = chartOf(timed, songOf("Pitched", [linesOf(WORDS)])).voices[0].lines.map((it) => it.syllables[0].kind);
  assert.deepEqual(kinds, [...Array(6).fill("rap"), ...Array(6).fill("normal")]);
  assert.equal(scoringMode(chartOf(timed, timed)), "timing");
});
