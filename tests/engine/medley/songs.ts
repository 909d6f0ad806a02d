import type { Line, Song } from "../../../engine/song/song.ts";

export const CHORUS = [
  "Hold the lantern higher",
  "we are nearly home",
  "past the crooked spire",
  "through the salt and foam",
  "nobody is turning",
  "nobody goes back",
];

/** Lines that share no words with any other verse. */
export function verse(seed: number, count = 6) {
  const word = (n: number) => (Math.imul(n + 1, 2654435761) >>> 0).toString(36);
  return Array.from({ length: count }, (_, index) => `${word(seed * 100 + index)} ${word(seed * 100 + index + 50)}`);
}

/** A line of 3.5 s every 4 s. */
export function linesOf(texts: string[], { fromMs = 10_003, midi = 60 as number | null } = {}): Line[] {
  return texts.map((text, index) => {
    const span = { text, startMs: fromMs + index * 4000, endMs: fromMs + index * 4000 + 3500 };
    return { ...span, syllables: [{ ...span, midi, kind: "normal" }] };
  });
}

export function songOf(title: string, voices: Line[][], more: Partial<Song> = {}): Song {
  return {
    format: "ultrastar",
    title,
    artist: "The Tests",
    instrumental: false,
    media: { audio: null, instrumental: null, vocals: null, video: null, cover: null, background: null },
    voices: voices.map((lines, index) => ({ name: `P${index + 1}`, lines })),
    warnings: [],
    startMs: 0,
    endMs: null,
    videoGapMs: 0,
    previewStartMs: null,
    medley: null,
    album: null,
    language: null,
    genre: null,
    year: null,
    ...more,
  };
}
