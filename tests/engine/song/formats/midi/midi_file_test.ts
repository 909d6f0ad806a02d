import assert from "node:assert/strict";
import * as fc from "fast-check";
import { DescantError } from "../../../../../engine/errors.ts";
import * as m from "../../../../support/midi.ts";

const { read, midiFile, melody, words, TIMES, KEYS, startsOf, keysOf } = m;
const WHOLE = midiFile([words(), melody(0)]);

Deno.test("tempo comes from all tracks, and does not apply to SMPTE time", async () => {
  const tracks = [[m.tempo(0, 1000), ...words()], [m.tempo(6000, 250), ...melody(0)]];
  const expected = TIMES.map((tick) => tick <= 6000 ? tick * 2 : 12_000 + (tick - 6000) / 2);
  assert.deepEqual(startsOf(await read(midiFile(tracks))), expected);
  assert.deepEqual(startsOf(await read(midiFile(tracks, { division: (256 - 25) << 8 | 40 }))), TIMES);
});

Deno.test("wrappers, unknown chunks, wrong lengths and running status change nothing", async () => {
  const ascii = (text: string) => [...new TextEncoder().encode(text)];
  const size = [WHOLE.length & 0xff, WHOLE.length >> 8, 0, 0];
  const running = TIMES.flatMap((tick, i): m.Event[] => [
    i ? [tick, KEYS[i], 96] : [tick, 0x90, KEYS[i], 96],
    [tick + 230, KEYS[i], 0],
  ]);
  const files = {
    rmid: [...ascii("RIFF\0\0\0\0RMIDDISP\x01\0\0\0x\0data"), ...size, ...WHOLE, ...ascii("LIST\0\0\0\0")],
    macBinary: [...new Uint8Array(128), ...WHOLE],
    unknownChunk: [...WHOLE.subarray(0, 14), ...m.chunk("XYZW", [1, 2, 3]), ...WHOLE.subarray(14)],
    wrongLength: WHOLE.with(21, 5),
    padded: [...WHOLE, 0x1a, 0x1a, 0, 0],
    running: midiFile([[...words(), ...running]]),
  };
  const expected = await read(WHOLE);
  for (const [name, bytes] of Object.entries(files)) {
    assert.deepEqual(await read(Uint8Array.from(bytes)), expected, name);
  }
});

Deno.test("a file that is cut short or damaged is read up to there, with a warning", async () => {
  const cut = await read(WHOLE.subarray(0, WHOLE.length - 62));
  assert.deepEqual(keysOf(cut).slice(0, 21), KEYS.slice(0, 21));
  assert.match(m.warningsOf(cut), /Track 2 is cut short/);
  const damaged = await read(midiFile([[...words(), [9000, 0xf4]], melody(0)]));
  assert.deepEqual(m.textsOf(damaged), m.LINES.slice(0, 2));
  assert.match(m.warningsOf(damaged), /Track 1 is damaged/);
  assert.match(m.warningsOf(await read(WHOLE.with(11, 3))), /Only 2 of the file's 3 tracks/);
});

Deno.test("what cannot be read is refused with its name and the cause", async () => {
  const many = m.chunk("MTrk", [0, 0xd0, 0].concat(new Array(1_100_000).fill(0)));
  const cases: [Uint8Array, RegExp][] = [
    [WHOLE.subarray(0, 10), /header is missing or cut short/],
    [WHOLE.subarray(0, 16), /without tracks/],
    [midiFile([melody(0)], { division: 0 }), /unit of time/],
    [midiFile([[]]), /neither notes nor words/],
    [midiFile([m.note(0, 31 * 60_000, 60)]), /longer than 30 minutes/],
    [midiFile([], { extra: [many] }), /more than 500,000 events/],
  ];
  for (const [bytes, cause] of cases) {
    await assert.rejects(read(bytes), { name: "DescantError", message: new RegExp(`Named\\.mid.*${cause.source}`) });
  }
});

Deno.test("a mutated file gives a sound song or Descant's own error", async () => {
  const ruby = words(m.lyric, [[0x91, 0x44, 0x5b, 0x82, 0xd3], [0x82, 0xcb, 0x5d], "{#Title=x}", "/a^"]);
  const seeds = [
    midiFile([[m.tempo(0, 400), m.text(0, "@KMIDI"), m.text(0, "@TTitle"), ...words(m.text)], melody(0), ...m.band(2)]),
    midiFile([melody(0)], { extra: [m.track([m.cue(0, "$Lyrc:1:0:JP"), m.cue(0, "&m"), ...ruby], "XFKM")] }),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 })), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, edits) => {
    const bytes = [...seed];
    for (const [at, removed, added] of edits) bytes.splice(4 + at % (bytes.length - 4), removed, ...added);
    const song = await read(Uint8Array.from(bytes)).catch((error) => {
      if (!(error instanceof DescantError)) throw error;
    });
    for (const { lines } of song?.voices ?? []) {
      let latest = 0;
      for (const { startMs, endMs, midi } of lines.flatMap(({ syllables }) => syllables)) {
        assert.ok(startMs >= latest && endMs >= startMs && endMs <= song!.durationMs!);
        assert.ok(midi === null || (midi >= 0 && midi <= 127));
        latest = startMs;
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 1500 });
});
