import assert from "node:assert/strict";
import { linesOf, read, spans, syllables, texts, warnedLines } from "../samples.ts";

function ass(...events: string[]) {
  const head = "[Script Info]\nTitle: Default Aegisub file\n[Events]\nFormat: Start, End, Name, Effect, Text\n";
  return read(head + events.join("\n"), "Boats.txt");
}

Deno.test("ASS: karaoke lengths add up from the line's start", async () => {
  const song = await ass(
    String
      .raw`Dialogue: 0:00:10.00,0:00:15.00,,,{\k40}{\pos(1,2)\k50}Fold,\N{\K20}the {\k10}{\kf70}mor{\kt300\ko110}ning`,
  );
  assert.deepEqual([song.format, song.title, texts(song)], ["ass", "Boats", [["Fold, the morning"]]]);
  assert.deepEqual(spans(song), [[10_400, 10_900], [10_900, 11_100], [11_200, 11_900], [13_000, 14_100]]);
});

Deno.test("ASS: a templated script is read from its comments", async () => {
  const song = await ass(
    String.raw`Comment: 0:00:00.00,0:00:00.00,,template syl,{\an5}`,
    String.raw`Comment: 0:00:01.00,0:00:02.00,,karaoke,{\k50}Let {\k50}go`,
    String.raw`Dialogue: 0:00:01.00,0:00:01.50,,fx,{\an5}Let`,
    String.raw`Dialogue: 0:00:03.00,0:00:04.00,,,{\p1}m 0 0 l 9 9{\p0}`,
  );
  assert.deepEqual([linesOf(song), song.voices[0].lines[0].translation], [[[1000, 2000, "Let go"]], undefined]);
});

Deno.test("ASS: translations, furigana and damaged events", async () => {
  const song = await ass(
    "Dialogue: 0:00:01.00,0:00:02.00,,,A boat",
    String.raw`Dialogue: 0:00:01.00,0:00:02.00,,,{\k50}船|ふ{\k50}#|ね`,
    "Dialogue: soon,0:00:04.00,,,lost",
    "Dialogue: 0:00:05.00,lost",
  );
  assert.deepEqual(syllables(song).map(({ text, ruby }) => [text, ruby]), [["船", "ふ"], ["", "ね"]]);
  assert.deepEqual([song.voices[0].lines[0].translation, warnedLines(song)], ["A boat", [7, 8]]);
});
