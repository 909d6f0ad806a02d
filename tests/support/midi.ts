/** Builds MIDI files. At the default tempo and division a tick is 1 ms. */

import { readSong } from "../../engine/song/read_song.ts";
import type { Song } from "../../engine/song/song.ts";

export type Event = [tick: number, ...bytes: number[]];
type Text = string | Iterable<number>;

const ascii = (text: string) => [...new TextEncoder().encode(text)];
const word = (value: number, size: number) =>
  Array.from({ length: size }, (_, i) => value >>> 8 * (size - 1 - i) & 0xff);

function variable(value: number) {
  const bytes = [value & 0x7f];
  while ((value >>>= 7) > 0) bytes.unshift(value & 0x7f | 0x80);
  return bytes;
}

export function meta(tick: number, type: number, body: Text): Event {
  const bytes = typeof body === "string" ? ascii(body) : [...body];
  return [tick, 0xff, type, ...variable(bytes.length), ...bytes];
}

export const text = (tick: number, body: Text) => meta(tick, 1, body);
export const lyric = (tick: number, body: Text) => meta(tick, 5, body);
export const cue = (tick: number, body: Text) => meta(tick, 7, body);
export const named = (name: Text) => meta(0, 3, name);
export const tempo = (tick: number, quarterMs: number) => meta(tick, 0x51, word(quarterMs * 1000, 3));
export const program = (channel: number, number: number): Event => [0, 0xc0 | channel, number];

export function note(channel: number, tick: number, key: number, length = 400, velocity = 96): Event[] {
  return [[tick, 0x90 | channel, key, velocity], [tick + length, 0x80 | channel, key, 0]];
}

export function chunk(tag: string, body: number[]) {
  return [...ascii(tag), ...word(body.length, 4)].concat(body);
}

export function track(events: Event[], tag = "MTrk") {
  let last = 0;
  const body = events.toSorted((a, b) => a[0] - b[0]).flatMap(([tick, ...bytes]) => {
    const delta = variable(tick - last);
    last = tick;
    return [...delta, ...bytes];
  });
  return chunk(tag, body.concat([0, 0xff, 0x2f, 0]));
}

/** `extra` chunks follow the tracks, and are not counted in the header. */
export function midiFile(tracks: Event[][], { division = 500, type = 1, extra = [] as number[][] } = {}) {
  const header = chunk("MThd", [...word(type, 2), ...word(tracks.length, 2), ...word(division, 2)]);
  return Uint8Array.from([header, ...tracks.map((events) => track(events)), ...extra].flat());
}

/** A verse of four lines, as Soft Karaoke marks it. */
export const SYLLABLES = [
  "\\Pa|per |boats |go |down |the |lane,",
  "/Sai|ling |on |the |mor|ning |rain.",
  "/No|one |knows |where |they |will |be",
  "/When |the |gut|ter |meets |the |sea.",
].flatMap((line) => line.split("|"));
export const LINES = [
  "Paper boats go down the lane,",
  "Sailing on the morning rain.",
  "Noone knows where they will be",
  "When the gutter meets the sea.",
];
export const TIMES = [0, 1, 2, 3].flatMap((line) =>
  [0, 500, 750, 1250, 2000, 2250, 2750].map((ms) => 2000 + line * 4000 + ms)
);
export const KEYS = [
  [60, 62, 64, 65, 67, 65, 64],
  [62, 64, 65, 67, 69, 67, 67],
  [72, 71, 69, 67, 69, 67, 65],
  [64, 65, 64, 62, 64, 62, 60],
].flat();

export const words = (kind = lyric, syllables: Text[] = SYLLABLES) => syllables.map((body, i) => kind(TIMES[i], body));

export function melody(channel: number, { up = 0, from = 0, to = TIMES.length, velocity = 96 } = {}) {
  return TIMES.flatMap((tick, i) => i >= from && i < to ? note(channel, tick, KEYS[i] + up, 230, velocity) : []);
}

/** Drums and a broken chord that sound with every syllable, a bass and held chords. */
export function band(seconds = 18): Event[][] {
  const every = (ms: number, play: (tick: number, i: number) => Event[]) =>
    Array.from({ length: seconds * 1000 / ms }, (_, i) => play(i * ms, i)).flat();
  return [
    every(250, (tick, i) => [...note(9, tick, 42, 50), ...(i % 2 ? [] : note(9, tick, i % 4 ? 38 : 36, 50))]),
    [program(10, 25), ...every(250, (tick, i) => note(10, tick, [55, 60, 64, 67][i % 4], 240, 70))],
    [program(11, 33), ...every(500, (tick, i) => note(11, tick, [36, 43][i % 2]))],
    [program(12, 48), ...every(2000, (tick) => [48, 52, 55].flatMap((key) => note(12, tick, key, 1950, 60)))],
  ];
}

export const read = (bytes: Uint8Array) => readSong(bytes, "songs/From Name - Named.mid");
export const textsOf = (song: Song, voice = 0) => song.voices[voice].lines.map(({ text }) => text);
export const syllablesOf = (song: Song) => song.voices[0].lines.flatMap(({ syllables }) => syllables);
export const keysOf = (song: Song) => syllablesOf(song).map(({ midi }) => midi);
export const startsOf = (song: Song) => syllablesOf(song).map(({ startMs }) => startMs);
export const warningsOf = (song: Song) => song.warnings.map(({ message }) => message).join("\n");
