import assert from "node:assert/strict";
import { NotASongError } from "../../../../engine/song/read_song.ts";
import { chart, read, texts, warnedLines } from "../samples.ts";

Deno.test("m:ss lines: the time may stand alone, in brackets, or before a dash", async () => {
  const song = await read("Boats\n0:04 Fold the\n(0:08.5) - morning\n1:19\nLet it\nfloat\n1:00:00\tOn");
  assert.deepEqual([song.format, texts(song)], ["timed-text", [["Fold the", "morning", "Let it float", "On"]]]);
  assert.deepEqual([song.voices[0].lines.map(({ startMs }) => startMs), warnedLines(song)], [[
    4000,
    8500,
    79_000,
    3_600_000,
  ], [1]]);
});

Deno.test("untimed text is shown as it stands", async () => {
  const song = await read("\nFold  the morning\n\n\nLet it float\n");
  assert.deepEqual([song.format, song.voices, song.untimed], ["text", [], ["Fold the morning", "", "Let it float"]]);
});

Deno.test("licences, notes, plans and broken charts are not lyrics", async () => {
  const others = {
    "terms.txt": "Paper Boats\nCopyright the Inkwells\nLicensed under Creative Commons\nThanks",
    "ReadMe.txt": "Sing along",
    "notes.txt": "Buy crisps",
    "evening.txt": "19:30 Doors\n20:00 First song",
    "numbers.txt": "1 2 3\n4 5 6",
    "words.md": "Fold the morning",
    "half.txt": "#GAP:100\nFold the morning\nLet it float\nOn and on",
  };
  for (const [name, text] of Object.entries(others)) await assert.rejects(read(text, name), NotASongError, name);
  await assert.rejects(read(chart("Fold the morning\nLet it float")), /it has no notes/);
});

Deno.test("LRC without real times is untimed, with a warning", async () => {
  for (const text of ["[00:00.00]Fold\n[00:00.00]Float", "[ti:Boats]\nFold\nFloat"]) {
    const song = await read(text, "a.lrc");
    assert.deepEqual([song.untimed, song.warnings.length], [["Fold", "Float"], 1]);
  }
});

Deno.test("LRC: a second line with the same stamp is the translation", async () => {
  const song = await read("[0:10]v1:Float\n[0:10]v2:Fold\n[0:14]v1:On\n[0:10]v1:Treib\n[0:14]Weiter\n[0:14]wai-ter");
  assert.deepEqual(song.voices.map(({ lines }) => lines.map(({ translation }) => translation)), [["Treib", "Weiter"], [
    undefined,
  ]]);
});

Deno.test("one letter in a code page does not spoil a line of UTF-8", async () => {
  const song = await read(new Uint8Array([...new TextEncoder().encode("0:01 Schöne Grüße caf"), 0xe9]));
  assert.deepEqual([texts(song), warnedLines(song)], [[["Schöne Grüße café"]], [1]]);
});

Deno.test("a code fence, colours and no-break spaces from copying are passed over", async () => {
  assert.deepEqual(texts(await read("```yaml\nlines:\u00a0[{text: \x1b[32mGo\x1b[0m, start_ms: 1}]\n```")), [["Go"]]);
});
