import assert from "node:assert/strict";
import * as fc from "fast-check";
import { completeSong } from "../../../engine/song/complete_song.ts";
import { makeLine } from "../../../engine/song/make_line.ts";
import type { Line, Song, Syllable } from "../../../engine/song/song.ts";
import { type TargetId, writeSong } from "../../../engine/song/write_song.ts";
import { chart, linesOf, read } from "./samples.ts";

interface Holds {
  stepMs: number;
  singers: string[];
  notes?: boolean;
  translations?: boolean;
  ruby?: boolean;
  names?: boolean;
}

const HOLDS: Record<TargetId, Holds> = {
  ultrastar: { stepMs: 62.5, singers: ["Ada", "Bo", "Cy"], notes: true, names: true },
  lrc: { stepMs: 7, singers: ["P1", "P2"], translations: true, names: true },
  lyricsfile: { stepMs: 7, singers: ["P1"], names: true },
  vtt: { stepMs: 7, singers: ["P1", "P2", "P3"], translations: true, ruby: true },
  ass: { stepMs: 10, singers: ["P1", "P2", "P3"], translations: true, names: true },
};
const word = fc.constantFrom(
  "Let",
  "no",
  "schön,",
  "R&B",
  "a<b>c",
  "{la}",
  "it's",
  '"hi"',
  "船",
  "#1",
  "-x",
  "1.10",
  "a-->b",
  "é: ü",
);

function songs({ stepMs, singers, notes, translations, ruby }: Holds) {
  const syllable = fc.record({
    text: fc.tuple(word, fc.constantFrom("", " ")).map((parts) => parts.join("")),
    rest: fc.constantFrom(0, 0, 3, 400),
    length: fc.integer({ min: 1, max: 300 }),
    kind: notes ? fc.constantFrom("normal", "golden", "rap", "goldenRap", "free") : fc.constant("normal"),
    pitch: fc.integer({ min: 30, max: 90 }),
    reading: fc.constantFrom(undefined, ruby ? "ふね" : undefined),
  });
  const line = fc.tuple(fc.array(syllable, { minLength: 1, maxLength: 4 }), fc.boolean());
  return fc.tuple(
    word,
    word,
    fc.array(fc.array(line, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: singers.length }),
  )
    .map(([title, artist, parts]): Song => {
      const voices = parts.map((part, at) => {
        let step = 0;
        const lines = part.map(([drawn, translated]): Line => ({
          ...makeLine(drawn.map(({ text, rest, length, kind, pitch, reading }): Syllable => ({
            text,
            startMs: (step += rest) * stepMs,
            endMs: (step += length) * stepMs,
            midi: notes && (kind === "normal" || kind === "golden") ? pitch : null,
            kind,
            ...(reading && { ruby: reading }),
          }))),
          ...(translations && translated && { translation: "Ein <Boot> & {mehr}" }),
        }));
        return { name: parts.length > 1 ? singers[at] : "P1", lines };
      });
      return completeSong({ format: "made", title, artist, voices }, "made", []);
    });
}

for (const [id, holds] of Object.entries(HOLDS) as [TargetId, Holds][]) {
  Deno.test(`${id}: what is written reads back the same`, async () => {
    await fc.assert(
      fc.asyncProperty(songs(holds), async (song) => {
        const { text, lost } = await writeSong(song, id);
        const copy = await read(text, "download");
        assert.deepEqual([copy.format, copy.voices, copy.warnings], [id, song.voices, []]);
        assert.deepEqual(lost, holds.names ? [] : ["the title", "the artist"]);
        if (holds.names) assert.deepEqual([copy.title, copy.artist], [song.title, song.artist]);
      }),
      { seed: 5, numRuns: 150 },
    );
  });
}

const CHART = chart(
  "#GAP:1003\n#YEAR:1999\n#START:0.5\n#P1:Ada\nP1\n* 0 3 0 Let\n: 3 2 2 ~ \n: 7 4 2 go\nP2\nR 20 4 0 on",
);

Deno.test("a chart keeps its tempo, headers and held notes", async () => {
  const song = await read(CHART);
  const { text, lost } = await writeSong(song, "ultrastar");
  assert.match(text, /#BPM:300\n[^]*\* 0 3 0 Let\n: 3 2 2 ~ \n/);
  assert.deepEqual([await read(text), lost], [song, []]);
});

Deno.test("what a format cannot hold is named", async () => {
  const lostAs = async (id: TargetId, text = CHART) => (await writeSong(await read(text), id)).lost.join("; ");
  assert.equal(
    await lostAs("lrc"),
    "pitches; golden notes; the marking of rap; the singers' names; the year; where playing starts and ends",
  );
  assert.match(await lostAs("lyricsfile"), /who sings each line/);
  assert.match(await lostAs("ass"), /exact times \(they move by up to 3 ms\)/);
  assert.match(await lostAs("ultrastar", "[0:01]a~b\n[0:01]c"), /translations; the exact words of 1 of 1 lines/);
});

Deno.test("lyrics without word times stay plain LRC", async () => {
  const song = await read("[ti:Boats]\n[00:01.00]Let go\n[00:02.00]Float\n[00:05.50]\n");
  const { text } = await writeSong(song, "lrc");
  assert.equal(text, "[ti:Boats]\n[00:01.00]Let go\n[00:02.00]Float\n[00:05.50]\n");
  assert.deepEqual(linesOf(await read(text)), linesOf(song));
});

Deno.test("untimed words and instrumentals go only where they can be held", async () => {
  for (const song of [await read("Fold the morning\n\nLet it float"), await read("[au: instrumental]")]) {
    for (const id of ["lrc", "lyricsfile"] as const) {
      const copy = await read((await writeSong(song, id)).text, `a.${id}`);
      assert.deepEqual([copy.untimed, copy.instrumental], [song.untimed, song.instrumental]);
    }
    await assert.rejects(writeSong(song, "vtt"), /as WebVTT: it has no timed words/);
  }
});
