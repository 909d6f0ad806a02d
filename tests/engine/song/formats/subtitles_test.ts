import assert from "node:assert/strict";
import { linesOf, read, spans, syllables, texts, warnedLines } from "../samples.ts";

const SRT = "1\n00:00:12,400 --> 00:00:14,900\n{\\an8}<i>♪ Fold the</i>\nmorning <3 ♪\n\n" +
  "2\n00:00:15.000 --> 00:00:16.5\n[Music]\n\n00:01:00,000 --> 00:01:02,000\n1999\n";

Deno.test("SRT: markup and captions go, with or without blank lines", async () => {
  for (const text of [SRT, SRT.replaceAll("\n\n", "\n"), SRT.replaceAll("\n", "\n\n")]) {
    const song = await read(text);
    assert.deepEqual([song.format, song.warnings], ["srt", []]);
    assert.deepEqual(linesOf(song), [[12_400, 14_900, "Fold the morning <3"], [60_000, 62_000, "1999"]]);
  }
});

Deno.test("SRT: a damaged cue is skipped with its line", async () => {
  const song = await read(`${SRT}\n4\n00:0x:05,000 --> 00:01:06,000\nlost\n\n00:01:08,000 -- 00:01:09,000\nlost too`);
  assert.deepEqual([song.voices[0].lines.length, warnedLines(song)], [2, [14, 17]]);
  await assert.rejects(read("nothing here", "a.srt"), /"a.srt": it has no sung words/);
});

Deno.test("WebVTT: word times, pauses, entities, ruby, labels and notes", async () => {
  const song = await read(
    "WEBVTT - a song\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nNOTE not\nsung\n\nverse one\n" +
      "00:12.400 --> 00:14.900 align:center\nInk &amp; <00:13.000><00:13.100><c.a><ruby>船<rt>ふね</rt></ruby></c>",
  );
  assert.deepEqual([song.format, texts(song), song.warnings], ["vtt", [["Ink & 船"]], []]);
  assert.deepEqual(spans(song), [[12_400, 13_000], [13_100, 14_900]]);
  assert.equal(syllables(song)[1].ruby, "ふね");
});

Deno.test("WebVTT: named singers get voices, and share the unnamed lines", async () => {
  const cue = (second: number, text: string) => `00:0${second}.000 --> 00:0${second}.900\n${text}\n\n`;
  const song = await read(
    `WEBVTT\n\n${cue(1, "<v.a Ada>Fold")}${cue(1, "<v Bo>Float")}${cue(3, "On")}${cue(3, "Weiter")}`,
  );
  assert.deepEqual(song.voices.map(({ name }) => name), ["Ada", "Bo"]);
  assert.deepEqual([texts(song), song.voices[1].lines[1].translation], [[["Fold", "On"], ["Float", "On"]], "Weiter"]);
});

Deno.test("WebVTT: captions that roll up give each line once", async () => {
  const song = await read(
    "WEBVTT\n\n00:01.000 --> 00:02.990\n \nlet<00:01.500><c> go</c>\n\n00:02.990 --> 00:03.000\nlet go\n \n\n" +
      "00:03.000 --> 00:05.000\nlet go\nfloat<00:04.000><c> on</c>\n",
  );
  assert.deepEqual(linesOf(song), [[1000, 2990, "let go"], [3000, 5000, "float on"]]);
});
