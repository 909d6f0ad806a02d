import assert from "node:assert/strict";
import { scoringMode } from "../../../../../engine/song/song.ts";
import * as m from "../../../../support/midi.ts";

const { melody, words, note, lyric, KEYS, TIMES, keysOf } = m;
const withBand = (...tracks: m.Event[][]) => m.read(m.midiFile([...m.band(), ...tracks]));

Deno.test("the melody is found among parts that also sound with every syllable, in one track or several", async () => {
  const together = await m.read(m.midiFile([[...m.band().flat(), ...words(), ...melody(3)]], { type: 0 }));
  for (const song of [await withBand(words(), melody(3)), together]) {
    assert.deepEqual([keysOf(song), song.synthesised?.melodyChannels, song.warnings], [KEYS, [3], []]);
    assert.deepEqual(m.syllablesOf(song).map(({ endMs }) => endMs), TIMES.map((ms) => ms + 230));
  }
});

Deno.test("without a melody the song is scored on timing, and says so", async () => {
  const bassInStep = [m.program(2, 34), ...melody(2, { up: -24 })];
  for (const song of [await withBand(words()), await withBand(words(), bassInStep)]) {
    assert.deepEqual([scoringMode(song), m.startsOf(song)], ["timing", TIMES]);
    assert.match(m.warningsOf(song), /No channel's notes fit/);
  }
});

Deno.test("a syllable is held over further notes, but not into an interlude", async () => {
  const solo = Array.from({ length: 40 }, (_, i) => note(0, TIMES[27] + 250 * (i + 1), 70 + i % 3, 240)).flat();
  const song = await withBand(words(), [...melody(0), ...note(0, 2250, 61, 200), ...solo]);
  assert.deepEqual(keysOf(song), KEYS.toSpliced(1, 0, 61));
  assert.equal(m.syllablesOf(song)[1].text, "");
});

Deno.test("chords give their top note, and voices in harmony the highest", async () => {
  assert.deepEqual(keysOf(await withBand(words(), [...melody(0, { up: -4 }), ...melody(0)])), KEYS);
  const choir = await withBand(words(), melody(0, { up: -5 }), melody(1));
  assert.deepEqual([keysOf(choir), choir.synthesised?.melodyChannels], [KEYS, [1]]);
});

Deno.test("a melody is followed between channels, and its doubling is known", async () => {
  const moving = await withBand(words(), melody(0, { to: 14 }), melody(5, { from: 14 }));
  assert.deepEqual([keysOf(moving), moving.synthesised?.melodyChannels], [KEYS, [0, 5]]);
  const doubled = await withBand(words(), [m.named("Melody"), ...melody(0)], melody(1, { up: 12 }));
  assert.deepEqual([keysOf(doubled), doubled.synthesised?.melodyChannels], [KEYS, [0, 1]]);
});

Deno.test("a line without notes does not borrow the accompaniment's", async () => {
  const song = await withBand(words(), melody(0, { to: 21 }));
  assert.deepEqual(keysOf(song), KEYS.map((key, i) => i < 21 ? key : null));
  assert.match(m.warningsOf(song), /1 of the 4 lines/);
});

Deno.test("words that are early, unsteady or a line at a time still find their notes", async () => {
  for (const shift of [() => -200, (i: number) => (i * 37) % 160 - 80]) {
    const song = await withBand(m.SYLLABLES.map((body, i) => lyric(TIMES[i] + shift(i), body)), melody(0));
    assert.deepEqual(keysOf(song), KEYS);
    assert.ok(m.startsOf(song).every((ms, i) => Math.abs(ms - TIMES[i]) <= 40));
  }
  assert.deepEqual(keysOf(await withBand(m.LINES.map((line, i) => lyric(TIMES[i * 7], `/${line}`)), melody(0))), KEYS);
});

Deno.test("XF's channel is taken over a likelier one, unless it is empty", async () => {
  const declaring = (channel: number) =>
    withBand([m.cue(0, `$Lyrc:${channel}:0:L1`), ...words()], melody(1), melody(2, { up: -5 }));
  assert.deepEqual(keysOf(await declaring(3)), KEYS.map((key) => key - 5));
  assert.deepEqual(keysOf(await declaring(8)), KEYS);
});

Deno.test("notes are charted as they sound, and a second drum channel is no melody", async () => {
  const upTwo: m.Event[] = [[0, 0xb0, 101, 0], [0, 0xb0, 100, 2], [0, 0xb0, 6, 66]];
  assert.deepEqual(keysOf(await withBand(words(), [...upTwo, ...melody(0)])), KEYS.map((key) => key + 2));
  const drumsOnFirst: m.Event = [0, 0xf0, 10, 0x41, 0x10, 0x42, 0x12, 0x40, 0x11, 0x15, 2, 0x18, 0xf7];
  assert.equal(scoringMode(await withBand(words(), [drumsOnFirst, ...melody(0)])), "timing");
});
