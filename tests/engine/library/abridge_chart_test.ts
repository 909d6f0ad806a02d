import assert from "node:assert/strict";
import * as fc from "fast-check";
import { lyricsOf, type Reading, recordOf, skimChart } from "../../../engine/library/scan/read_for_index.ts";
import { wordsOf } from "../../../engine/library/search/words.ts";
import { readSong } from "../../../engine/song/read_song.ts";

function indexed(reading: Reading) {
  const { digest: _, lyrics, ...record } = recordOf(reading, "", 0);
  return { ...record, words: wordsOf(`la ${lyrics}`), media: reading.song.media };
}

const rarely = <T>(usual: fc.Arbitrary<T>, odd: fc.Arbitrary<T>) => fc.oneof({ arbitrary: usual, weight: 40 }, odd);
const step = fc.record({
  gap: rarely(fc.nat(6), fc.integer({ min: -9, max: 0 })),
  length: rarely(fc.nat(4), fc.constantFrom(-1, 50, 9999)),
  kind: fc.constantFrom(":", "*", "F", "F", "F", "R", "G"),
  pitch: rarely(fc.integer({ min: -20, max: 40 }), fc.constant(200)),
  text: fc.constantFrom("la", " lo", "ve ", "~", "~ ", "", "é", "船", " don’t", "1"),
  after: rarely(
    fc.constantFrom("", "", "- 1\n", "-\n", "\n"),
    fc.constantFrom("E\n", "P2\n", "B 4 100\n", "#END:900\n", "junk\n", "\r", "-1 2 x\n"),
  ),
});
const voice = fc.array(step, { maxLength: 8 }).map((steps) => {
  let beat = 0;
  return steps.map(({ gap, length, kind, pitch, text, after }) =>
    `${kind} ${beat += gap} ${length} ${pitch} ${text}\n${after}`
  ).join("");
});
const headers = fc.subarray([
  "#GAP:-400",
  "#GAP:1200,5",
  "#START:0.6",
  "#VERSION:2.0.0",
  "#MEDLEYSTARTBEAT:4\n#MEDLEYENDBEAT:9",
  "#GENRE:Pop",
  "#ARTIST:Zoe\u0308",
]);
const chart = fc.tuple(
  headers,
  rarely(fc.constant(""), fc.constantFrom("#END:700\n", "#RELATIVE:yes\n")),
  voice,
  fc.option(voice, { freq: 2 }),
  fc.constantFrom("\n", "\r\n"),
  fc.boolean(),
)
  .map(([headers, odd, first, second, lineEnd, closed]) => {
    const body = second === null ? first : `P1\n${first}P 2\n${second}`;
    const text = `${["#TITLE:T", "#BPM:300", "#MP3:a.mp3", ...headers].join("\n")}\n${odd}${body}`;
    return (closed ? `${text}E\n` : text.trimEnd()).replaceAll("\n", lineEnd);
  });

Deno.test("skimming a chart gives the index exactly what reading all of it does", async () => {
  let skimmed = 0;
  await fc.assert(
    fc.asyncProperty(chart, async (text) => {
      const bytes = new TextEncoder().encode(text);
      const quick = await skimChart(bytes, "song.txt");
      if (!quick) return;
      skimmed++;
      const song = await readSong(bytes, "song.txt");
      assert.deepEqual(indexed(quick), indexed({ song, lyrics: lyricsOf(song) }));
    }),
    { seed: 5, numRuns: 3000 },
  );
  assert.ok(skimmed > 1000, `only ${skimmed} charts were tidy enough`);
});
