import assert from "node:assert/strict";
import * as fc from "fast-check";
import { DescantError } from "../../../engine/errors.ts";
import { MAX_FILE_BYTES } from "../../../engine/song/limits.ts";
import { NotASongError } from "../../../engine/song/read_song.ts";
import type { Song } from "../../../engine/song/song.ts";
import { chart, read } from "./samples.ts";

const CHART = chart(
  "#GAP:750,5\n#RELATIVE:no\n#END:9000\nP1\n: 0 4 0 Schö\n* 6 4 2 ne \n- 12 14\nB 14 200\nR 16 2 0 ~\nP3\nF 20 4 -3 da\nE",
);
const LYRICS =
  "[ti:纸船]\n[offset:+250]\n[length:1:00]\n[00:10.00][00:30.00]v1:<00:10.00>Let <00:10.50>go<00:11.00>\n" +
  "[00:14.00-00:15.00]F: Fold\n[00:14.00]Falte\n[00:18.00]\n[00:20.00]D: on";

const OTHERS = {
  vtt: "WEBVTT\n\nNOTE a\n\n1\n00:01.000 --> 00:03.000\n<v Ada>Let &amp; <00:02.000><ruby>船<rt>ふね</rt></ruby>\n\n" +
    "00:02.000 --> 00:04.000\n<v Bo>on",
  srt: "1\n00:00:01,000 --> 00:00:03,000\n<i>Let</i> go\n\n2\n00:00:04,000 --> 00:00:05,000\non",
  ass: "[Script Info]\nTitle: a\n[Events]\nFormat: Start, End, Name, Text\n" +
    "Dialogue: 0:00:01.00,0:00:03.00,Ada,{\\k50}船|ふ{\\k9}#|ね{\\kt90\\kf20}go\nDialogue: 0:00:01.00,0:00:03.00,Ada,on",
  ttml: '<tt tickRate="10"><head><agent id="v1"/></head><body><div begin="1s"><p begin="1" end="90t" agent="v1">' +
    '<span begin="1" end="2">Let</span> <span begin="2" dur="1">go</span></p>\n<p begin="0:10">on</p></div></body></tt>',
  lyricsfile:
    "version: '1.0'\nmetadata: {title: &a a, artist: *a}\nlines:\n- text: Let go\n  start_ms: 10\n  words:\n" +
    "  - {text: Let, start_ms: 10, end_ms: 90}\n  - {text: go, start_ms: 900}\nplain: |\n  Let go",
  "timed-text": "0:01 Let go\n0:04-0:05 on\n1:19\nfloat",
  text: "Fold the morning\n\nLet it float",
};

Deno.test("content decides the format, whatever the name", async () => {
  assert.equal((await read(CHART, "a.lrc")).format, "ultrastar");
  assert.equal((await read(LYRICS, "a.txt")).format, "lrc");
  assert.equal((await read("[00:10.00]One line", "download")).format, "lrc");
  for (const [format, text] of Object.entries(OTHERS)) assert.equal((await read(text)).format, format);
});

Deno.test("other files are not songs", async () => {
  const others = [
    "Dear all,\nthe header is\n#TITLE:like this\nThanks",
    new Uint8Array([77, 90, 104, 100, 0, 0, 0, 6, 1]),
  ];
  for (const other of others) await assert.rejects(read(other, "other.txt"), NotASongError);
  await assert.rejects(read(" \n"), /"song.txt": it is empty/);
  await assert.rejects(read(CHART.padEnd(MAX_FILE_BYTES + 1)), { code: "too_large" });
});

Deno.test("the path names a song that does not name itself", async () => {
  const cases = {
    "/music/03 - Ada - Boats - Live.lrc": ["Ada", "Boats - Live"],
    "C:\\Ada - Boats\\lyrics.lrc": ["Ada", "Boats"],
    "Boats (Ada) [Karaoke Version].lyricsfile.yaml": ["Ada", "Boats"],
    "Boats (Live).lrc": ["", "Boats (Live)"],
    "Ada_-_Paper_Boats.lrc": ["Ada", "Paper Boats"],
    "99 Boats.lrc": ["", "99 Boats"],
  };
  for (const [path, wanted] of Object.entries(cases)) {
    const { artist, title } = await read("[0:01]a", path);
    assert.deepEqual([artist, title], wanted);
  }
});

Deno.test("warnings are bounded", async () => {
  const { warnings } = await read(chart(`: 0 1 0 a\n${"junk\n".repeat(150)}`));
  assert.deepEqual([warnings.length, warnings.at(-1)?.message], [101, "Further warnings: 50"]);
});

function assertSound(song: Song) {
  assert.ok(song.instrumental || song.untimed?.length || song.voices.length > 0);
  for (const { lines } of song.voices) {
    assert.ok(lines.length > 0);
    lines.forEach((line, at) => {
      assert.ok(line.text.trim() !== "" && line.text === line.syllables.map(({ text }) => text).join(""));
      assert.ok(at === 0 || lines[at - 1].startMs <= line.startMs);
      let earliestMs = line.startMs;
      for (const { startMs, endMs } of line.syllables) {
        assert.ok(startMs >= 0 && startMs >= earliestMs && endMs >= startMs && endMs <= line.endMs);
        earliestMs = endMs;
      }
      assert.ok(Number.isFinite(line.endMs));
    });
  }
}

async function readsOrRefuses(bytes: Uint8Array | string) {
  const song = await read(bytes).catch((error) => {
    assert.ok(error instanceof DescantError, error);
    assert.match(error.message, /^Cannot read "song.txt"[^\n]+$/);
  });
  if (song) assertSound(song);
}

Deno.test("a mutated file gives a sound song or a DescantError", async () => {
  const tokens = [
    ..."\n \0-:.,[]<>#~*E09{}&|\\\"'/",
    "99999999999",
    "1e999",
    "P2\n",
    "[0:00]",
    "<0:05.0>",
    "#ENCODING:",
    "\ufeff",
  ];
  const insertion = fc.oneof(
    fc.constantFrom(...tokens).map((token) => new TextEncoder().encode(token)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(CHART, LYRICS, ...Object.values(OTHERS)), edits, (text, edits) => {
      const bytes = [...new TextEncoder().encode(text)];
      for (const [at, removed, inserted] of edits) bytes.splice(at % bytes.length, removed, ...inserted);
      return readsOrRefuses(new Uint8Array(bytes));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

Deno.test("long runs of one thing do not hang a reader", async () => {
  for (const run of [" ", "1", "[", "[0:01]", "<0:01>", "\u0301\u0316", "\r"]) {
    for (const opening of [chart(": 0 1 "), chart(": 0 1 0 a\n#GAP:"), "[0:01]a\n[0:02]", "[0:01]a\n[offset:"]) {
      await readsOrRefuses(`${opening}${run.repeat(300_000 / run.length)}x]`);
    }
  }
});

Deno.test("a file of too many lines is refused before it is read", async () => {
  await assert.rejects(read("0:01\n".repeat(200_001)), /more than 200,000 lines/);
});

Deno.test("long runs do not hang a reader in the middle of any other format", async () => {
  await readsOrRefuses(`0:01 a\n0:02${" ".repeat(1_000_000)}-->`);
  for (const text of Object.values(OTHERS)) {
    for (const run of [" ", "1", "\n", "<", "<v ", "{", "{\\k1}", "&", ",", "|", "- ", ":", "0:01 a\n"]) {
      await readsOrRefuses(
        text.replace("Let", run.repeat(50_000 / run.length)).replace("go", run.repeat(20_000 / run.length)),
      );
    }
  }
});
