import assert from "node:assert/strict";
import { scoringMode } from "../../../../engine/song/song.ts";
import { read, spans, syllables, texts, warnedLines } from "../samples.ts";

const lrc = (text: string) => read(text, "words.lrc");
const starts = async (text: string) => spans(await lrc(text)).map(([startMs]) => startMs);

Deno.test("LRC: a line is one syllable without pitch, and tags name the song", async () => {
  const song = await lrc("[ti:Boats [live]][ar: Ada]\n[al:Ink]\n[re:x]\n[#note]\n[00:10.00] Let it  float\n[00:12.50]");
  assert.deepEqual(syllables(song), [
    { text: "Let it float", startMs: 10_000, endMs: 12_500, midi: null, kind: "normal" },
  ]);
  assert.deepEqual([song.title, song.artist, song.album, song.warnings], ["Boats [live]", "Ada", "Ink", []]);
  assert.equal(scoringMode(song), "timing");
});

Deno.test("LRC: every spelling of a stamp", async () => {
  for (
    const stamp of ["1:02.5", "01:02.50", "01:02.500", "01:02:50", "01:02:500", "01.02.50", "01:02,5", "0:01:02.5"]
  ) {
    assert.deepEqual(await starts(`[${stamp}]a`), [62_500], stamp);
  }
  assert.deepEqual(await starts("[1:2]a\n[1:01:02.50]b\n[101:02.50]c"), [62_000, 3_662_500, 6_062_500]);
  assert.deepEqual(spans(await lrc("[01:02.50-01:05.00]a")), [[62_500, 65_000]]);
});

Deno.test("LRC: word tags give syllables, pauses and the end", async () => {
  const song = await lrc("[00:10.00]Fold <00:10.50> the <00:11.00><00:12.00>mor[00:12.40]ning <3<00:13.00>");
  assert.deepEqual(syllables(song).map(({ text }) => text), ["Fold ", "the ", "mor", "ning <3"]);
  assert.deepEqual(spans(song), [[10_000, 10_500], [10_500, 11_000], [12_000, 12_400], [12_400, 13_000]]);
  assert.deepEqual(await starts("<00:01.00>no <00:02.00>stamp"), [1000, 2000]);
});

Deno.test("LRC: a repeat takes its word times along", async () => {
  assert.deepEqual(
    await starts("[00:30.00] [00:10.00]<00:30.00>a <00:30.50>b\n[00:20.00]c"),
    [10_000, 10_500, 20_000, 30_000, 30_500],
  );
});

Deno.test("LRC: offsets", async () => {
  assert.deepEqual(await starts("[00:10.00]a <00:11.00>b\n[offset:+500]"), [9500, 10_500]);
  assert.deepEqual(await starts("[offset:100]\n[00:10.00]a\n[offset: -3000]\n[00:20.00]b"), [9900, 23_000]);
  const early = await lrc("[offset:soon]\n[offset:2000]\n[00:01.00]a");
  assert.deepEqual([early.voices[0].lines[0].startMs, warnedLines(early)], [0, [1, 3]]);
});

Deno.test("LRC: a line runs to the next, but not through a break", async () => {
  const line = "Fold the morning into paper";
  const song = await lrc(
    ["0:10", "0:13", "0:16", "1:00", "1:03"].map((at) => `[${at}]${line}`).join("\n") + "\n[4:00]",
  );
  const lengths = spans(song).map(([startMs, endMs]) => endMs - startMs);
  assert.deepEqual([lengths[0], lengths[1], lengths[3]], [3000, 3000, 3000]);
  for (const lengthMs of [lengths[2], lengths[4]]) assert.ok(lengthMs >= 2000 && lengthMs <= 4500, `${lengthMs}`);
  const [, [startMs, endMs]] = spans(await lrc("[0:10]<0:10.00>Let <0:10.50>go\n[1:00]on"));
  assert.ok(endMs > startMs && endMs < 13_000);
});

Deno.test("LRC: a stated end is kept, up to the singer's next line", async () => {
  assert.deepEqual(spans(await lrc("[0:10]Oh\n[0:18]♪\n[0:30]a<0:33.00>\n[0:32]b<0:34.00>")), [
    [10_000, 18_000],
    [30_000, 32_000],
    [32_000, 34_000],
  ]);
});

Deno.test("LRC: duets", async () => {
  assert.deepEqual(texts(await lrc("[0:01]a\n[0:02]F: b\n[0:03]c\n[0:04]D:d")), [["a", "d"], ["b", "c", "d"]]);
  assert.deepEqual(texts(await lrc("[0:01] v2: a\n[0:02]b\n[0:02]v2:c\n[0:04]v3:d")), [["b", "d"], ["a", "c", "d"]]);
  assert.deepEqual(texts(await lrc("[0:01]D:a\n[0:02]b\n[0:03]")), [["a", "b"]]);
});

Deno.test("LRC: translations, credits and backing vocals are not sung", async () => {
  const song = await lrc(
    "[0:00]作曲 : 某人\n[0:10]v1:Float\n[0:10]Treib\n[bg: <0:11.00>ooh]\n[0:14]Fold [bg:ah]\nstray\n[0:10]Flotte\n[0:14]Plie",
  );
  assert.deepEqual([texts(song), warnedLines(song)], [[["Float", "Fold"]], [6]]);
});

Deno.test("LRC: the instrumental mark", async () => {
  for (const text of ["[au: instrumental]", "[au:Instrumental]\n[00:00.00]"]) {
    const song = await lrc(text);
    assert.deepEqual([song.instrumental, song.voices], [true, []]);
  }
});

Deno.test("LRC: a refusal gives the file and the cause", async () => {
  const cases: [string, RegExp][] = [
    ["[ti:Boats]\n[00;10] 12", /"words.lrc": it has no sung words with a time stamp/],
    ["[0:01]a\n[9999:00]b", /line 2: .*longer than 6 hours/],
    ["[0:01]".repeat(2000) + "a".repeat(5000), /line 1: its repeats make too much text/],
  ];
  for (const [text, message] of cases) await assert.rejects(lrc(text), { name: "DescantError", message });
});
