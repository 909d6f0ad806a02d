import { readSong } from "../../../engine/song/read_song.ts";
import type { Song } from "../../../engine/song/song.ts";

/** A chart whose beat is 50 ms. The headers take three lines, so the body begins on line 4. */
export function chart(body: string): string {
  return `#TITLE:Paper Boats\n#ARTIST:The Inkwells\n#BPM:300\n${body}`;
}

export function read(text: string | Uint8Array, path = "song.txt"): Promise<Song> {
  return readSong(typeof text === "string" ? new TextEncoder().encode(text) : text, path);
}

export function syllables(song: Song, voice = 0) {
  return song.voices[voice].lines.flatMap((line) => line.syllables);
}

export function spans(song: Song, voice = 0) {
  return syllables(song, voice).map(({ startMs, endMs }) => [startMs, endMs]);
}

export function texts(song: Song) {
  return song.voices.map(({ lines }) => lines.map(({ text }) => text));
}

export function warnedLines(song: Song) {
  return song.warnings.map(({ line }) => line);
}

export function linesOf(song: Song, voice = 0) {
  return song.voices[voice].lines.map(({ startMs, endMs, text }) => [startMs, endMs, text]);
}
