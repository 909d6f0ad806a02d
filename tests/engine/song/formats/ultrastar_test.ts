import assert from "node:assert/strict";
import { chart, read, spans, syllables, texts, warnedLines } from "../samples.ts";

Deno.test("UltraStar: every kind of note, with its time and pitch", async () => {
  const song = await read(chart("#GAP:1000\n: 0 4 0 a\n* 4 2 -3 b\nR 6 2 5 c\nG 8 2 5 d\nF 10 2 5 e\nE"));
  assert.deepEqual(syllables(song), [
    { text: "a", startMs: 1000, endMs: 1200, midi: 60, kind: "normal" },
    { text: "b", startMs: 1200, endMs: 1300, midi: 57, kind: "golden" },
    { text: "c", startMs: 1300, endMs: 1400, midi: null, kind: "rap" },
    { text: "d", startMs: 1400, endMs: 1500, midi: null, kind: "goldenRap" },
    { text: "e", startMs: 1500, endMs: 1600, midi: null, kind: "free" },
  ]);
  assert.deepEqual([song.format, song.title, song.artist], ["ultrastar", "Paper Boats", "The Inkwells"]);
  assert.deepEqual(song.warnings, []);
});

Deno.test("UltraStar: versions 1 and 2 say the same in different units", async () => {
  const both = "#TITLE:T\n#ARTIST:A\n#GAP:100\n#END:9000\n: 40 4 0 a\n";
  const one = await read(
    `#BPM:300,0\n#START:1,5\n#VIDEOGAP:-2\n#PREVIEWSTART:3\n#MEDLEYSTARTBEAT:10\n#MEDLEYENDBEAT:50\n${both}`,
  );
  const two = await read(
    `#VERSION:2.0.0\n#BPM:1200\n#START:1500\n#VIDEOGAP:-2000\n#PREVIEWSTART:3000\n#MEDLEYSTART:600\n#MEDLEYEND:2600\n${both}`,
  );
  assert.deepEqual(two, one);
  assert.deepEqual([one.startMs, one.endMs, one.videoGapMs, one.previewStartMs], [1500, 9000, -2000, 3000]);
  assert.deepEqual(one.medley, { startMs: 600, endMs: 2600 });
  assert.deepEqual(spans(one), [[2100, 2300]]);
});

Deno.test("UltraStar: headers in any case and place", async () => {
  const song = await read(chart(
    "#mp3:old.mp3\n#Audio : new.ogg \n#VIDEO:\n#VOCALS:v.ogg\n#Year:1999-04-01\n#X:1\n#X:2\n: 0 1 0 a\n#GENRE:Folk: new",
  ));
  assert.deepEqual([song.media.audio, song.media.video, song.media.vocals], ["new.ogg", null, "v.ogg"]);
  assert.deepEqual([song.year, song.genre, song.warnings], [1999, "Folk: new", []]);
});

Deno.test("UltraStar: the ways of spacing words give one result", async () => {
  const bodies = [
    ": 0 1 0 mor\n: 1 1 0 ning \n: 2 1 0 ~ \n: 3 1 0 sun",
    ": 0 1 0  mor\n: 1 1 0 ning\n: 2 1 0 ~\n: 3 1 0  sun ",
    ":0  1  0 mor\n:\t1\t1\t0\t~ning\n  : 2 1 0 ~ \n: 3 1 0  sun",
    ": 0 1 0 mor\n: 1 1 0 ning \n: 2 1 0\n: 3 1 0 sun",
  ].map(chart);
  for (const text of [...bodies, bodies[0].replace(/$/gm, "  ")]) {
    assert.deepEqual(syllables(await read(text)).map(({ text }) => text), ["mor", "ning ", "", "sun"]);
  }
});

Deno.test("UltraStar: line breaks in every spelling, and no empty line", async () => {
  const song = await read(chart("- 0\n: 0 1 0 a\n-2\n- 2\n: 2 1 0 b\n-\n: 4 1 0 c\n- 5 6\n: 6 1 0 ~\n- 8 : 8 1 0 d"));
  assert.deepEqual(texts(song), [["a", "b", "c", "♪", "d"]]);
});

Deno.test("UltraStar: relative beats count on for each singer", async () => {
  const song = await read(chart(
    "#RELATIVE:YES\nP1\n: 0 2 0 a\n- 4 10\n: 2 2 0 b\n- 10\nP2\n: 4 2 0 c\nP1\n: 0 2 0 d",
  ));
  assert.deepEqual(spans(song), [[0, 100], [600, 700], [1000, 1100]]);
  assert.deepEqual(spans(song, 1), [[200, 300]]);
});

Deno.test("UltraStar: a change of tempo moves what follows", async () => {
  assert.deepEqual(spans(await read(chart(": 0 2 0 a\nB 10 150\n: 12 2 0 b"))), [[0, 100], [700, 900]]);
});

Deno.test("UltraStar: P3 is both singers unless it has a name", async () => {
  const body = "#DUETSINGERP1:Ada\n#P2:Ben\nP 1\n: 8 1 0 one\nP2\n: 4 1 0 two\nP3\n: 0 1 0 all";
  const duet = await read(chart(body));
  assert.deepEqual(texts(duet), [["all", "one"], ["all", "two"]]);
  assert.deepEqual(duet.voices.map(({ name }) => name), ["Ada", "Ben"]);
  assert.deepEqual(texts(await read(chart(`#P3:Cy\n${body}`))), [["one"], ["two"], ["all"]]);
});

Deno.test("UltraStar: a duet without marks is split, and a misplaced line is only sorted", async () => {
  const part = (word: string) => `: 0 2 0 ${word}\n: 4 2 0 ~\n- 8\n: 10 2 0 ${word}\n: 14 2 0 ~\n- 18\n`;
  const duet = await read(chart(part("a") + part("b")));
  assert.deepEqual([texts(duet), warnedLines(duet)], [[["a", "a"], ["b", "b"]], [10]]);
  const solo = await read(chart(": 0 2 0 a\n-\n: 90 2 0 c\n-\n: 20 2 0 b"));
  assert.deepEqual([texts(solo), warnedLines(solo)], [[["a", "b", "c"]], [8]]);
});

Deno.test("UltraStar: what cannot be sung is not scored, with a warning", async () => {
  const song = await read(chart(": -4 2 0 a\n: -1 3 0 b\n: 4 0 0 c\n: 6 4 0 d\n: 8 2 2 e\n: 12 2 900 f"));
  assert.deepEqual(spans(song), [[0, 0], [0, 100], [200, 200], [300, 400], [400, 500], [600, 700]]);
  assert.deepEqual(syllables(song).map(({ midi }) => midi), [null, 60, null, 60, 62, null]);
  assert.deepEqual(warnedLines(song), [4, 5, 6, 7, 9]);
});

Deno.test("UltraStar: junk is skipped, each with its line", async () => {
  const song = await read(chart(
    "#END:123junk\n#TITLE:Again\n#no colon\nEdited in May\n: 0 2 0 a\n: 4 -1 0 b\n: 6 2 c\nZ 8 2 0 d\nE\n: 12 2 0 e",
  ));
  assert.deepEqual([song.title, song.endMs, texts(song)], ["Paper Boats", null, [["ad"]]]);
  assert.deepEqual(warnedLines(song), [4, 5, 6, 7, 9, 10, 11, 13]);
});

Deno.test("UltraStar: a refusal gives the file, the line and the cause", async () => {
  const cases: [string, RegExp][] = [
    ["#TITLE:T\n#BPM:0\n: 0 1 0 a", /"song.txt", line 2: #BPM must be a number above 0, not "0"/],
    ["#TITLE:T\n#BPM:fast\n: 0 1 0 a", /line 2: #BPM .* not "fast"/],
    ["#TITLE:T\n: 0 1 0 a", /"song.txt": it has no #BPM/],
    [chart("E"), /it has no notes/],
    [chart("#VERSION:3.0.0\n: 0 1 0 a"), /line 4: .*"3.0.0" is newer/],
    [chart(": 999999999 1 0 a"), /line 4: .*longer than 6 hours/],
    [chart(": 0 1 0 a\n".repeat(50_001)), /line 50004: .*more than 50,000 notes/],
  ];
  for (const [text, message] of cases) await assert.rejects(read(text), { name: "DescantError", message });
});
