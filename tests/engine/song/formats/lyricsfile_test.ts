import assert from "node:assert/strict";
import { NotASongError } from "../../../../engine/song/read_song.ts";
import { linesOf, read, spans, texts, warnedLines } from "../samples.ts";

/** The body begins on line 3. */
function lyricsfile(body: string, metadata = "") {
  return read(`version: '1.0'\nmetadata: {title: 1.10, artist: no${metadata}}\n${body}`, "a.yaml");
}

Deno.test("Lyricsfile: words take their spaces from the line, and values stay text", async () => {
  const song = await lyricsfile(
    "lines:\n- text: Let it float\n  start_ms: 1000\n  end_ms: 4000\n  words:\n  - {text: Let, start_ms: 1000, end_ms: 1200}\n" +
      "  - {text: 'it ', start_ms: 2000}\n  - {text: float, start_ms: 3000, end_ms: null}",
    ", duration_ms: 9000",
  );
  assert.deepEqual([song.format, song.title, song.artist, song.durationMs], ["lyricsfile", "1.10", "no", 9000]);
  assert.deepEqual([texts(song), spans(song)], [[["Let it float"]], [[1000, 1200], [2000, 3000], [3000, 4000]]]);
  const other = await lyricsfile("lines: [{text: a, start_ms: 1, words: [{text: b, start_ms: 1}]}]");
  assert.deepEqual([texts(other), warnedLines(other)], [[["b"]], [3]]);
});

Deno.test("Lyricsfile: a break is not sung in a file made from LRC", async () => {
  const starts = [0, 2000, 4000, 60_000, 62_000];
  const lines = starts.slice(1).map((end, at) => `- {text: Let it float, start_ms: ${starts[at]}, end_ms: ${end}}`);
  assert.deepEqual(linesOf(await lyricsfile(`lines:\n${lines.join("\n")}`)).map(([, end]) => end), [
    2000,
    4000,
    5600,
    62_000,
  ]);
});

Deno.test("Lyricsfile: plain words, instrumentals and other YAML", async () => {
  assert.deepEqual((await lyricsfile("plain: |\n  Let\n\n\n  go\n")).untimed, ["Let", "", "go"]);
  assert.equal((await lyricsfile("", ", instrumental: true")).instrumental, true);
  await assert.rejects(read("version: 3\nmetadata:\n  name: web\n", "compose.yaml"), NotASongError);
});

Deno.test("Lyricsfile: faults are refused with their line", async () => {
  const cases: [string, RegExp][] = [
    ["lines:\n- text: a", /line 4: start_ms is missing/],
    ["lines:\n- text: a\n  start_ms: 0:12", /line 5: start_ms must be a whole number/],
    ["plain: a\nplain: b", /line 4: the key "plain" is repeated/],
    ["plain: !run a", /line 3: its YAML is damaged/],
    ["lines:\n- text: 'a\n", /its YAML is damaged/],
    [`lines: ${"[".repeat(100_000)}`, /line 3: its YAML nests over 64 deep/],
    [`a: &a {text: a, start_ms: 1}\nlines: [${"*a,".repeat(200)}]`, /line 4: it uses over 100 aliases/],
    ["", /it has no lines/],
  ];
  for (const [body, message] of cases) await assert.rejects(lyricsfile(body), { name: "DescantError", message });
  await assert.rejects(read("version: '2.0'", "a.lyricsfile.yaml"), /version "2.0"/);
});
