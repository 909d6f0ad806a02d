import { hash } from "node:crypto";
import { splitExtension } from "../../song/names.ts";
import { readSong } from "../../song/read_song.ts";
import { hasSound, scoringMode, type Song, sungSpan } from "../../song/song.ts";
import type { DiskView } from "../disk_view.ts";
import { findMedia } from "../find_media.ts";
import type { FacetKind } from "../library.ts";
import { loadSongIn } from "../load_song.ts";
import { keyOf, nameWords } from "../search/words.ts";
import { abridgeChart } from "./abridge_chart.ts";
import type { SongRecord } from "./findings.ts";

/** A file is read whole up to this size, which is also too small to hold more notes than a song may have. */
const SMALL_BYTES = 128 * 1024;
const SAMPLE_BYTES = 4096;
/** Far more than any song has. It bounds the work that one file can make for the index. */
const MOST_LYRICS = 20_000;
const UTF8 = new TextDecoder("utf-8", { fatal: true });
const ENCODER = new TextEncoder();

/** 120 bits. It tells files apart, and guards nothing. */
export function digestOf(data: string | Uint8Array): string {
  return hash("sha1", data, "base64").slice(0, 20);
}

/** A small file whole. Of a large one: its size, and pieces of its start, its middle and its end. */
export function sampleOf(path: string, size = Deno.statSync(path).size): Uint8Array {
  if (size <= SMALL_BYTES) return Deno.readFileSync(path);
  using file = Deno.openSync(path);
  const sample = new Uint8Array(3 * SAMPLE_BYTES + 8);
  [0, Math.floor(size / 2), size - SAMPLE_BYTES].forEach((start, at) => {
    file.seekSync(start, Deno.SeekMode.Start);
    file.readSync(sample.subarray(at * SAMPLE_BYTES, (at + 1) * SAMPLE_BYTES));
  });
  new DataView(sample.buffer).setFloat64(3 * SAMPLE_BYTES, size);
  return sample;
}

/** A song with only some of its notes, perhaps, and all its words. */
export interface Reading {
  song: Song;
  lyrics: string;
}

export function lyricsOf({ voices, untimed = [] }: Song): string {
  return [...voices.flatMap(({ lines }) => lines.map(({ text }) => text)), ...untimed].join("\n");
}

/** Null where only reading the whole file will do, as it does for naming the line of a fault. */
export async function skimChart(bytes: Uint8Array, path: string): Promise<Reading | null> {
  try {
    const abridged = abridgeChart(UTF8.decode(bytes));
    const song = abridged && await readSong(ENCODER.encode(abridged.chart), path);
    return song?.format === "ultrastar" ? { song, lyrics: abridged!.lyrics } : null;
  } catch {
    return null;
  }
}

/** `sample` is that of the file, whose size is `size`. */
export async function readForIndex(disk: DiskView, path: string, sample: Uint8Array, size: number): Promise<Reading> {
  const skimmed = size <= SMALL_BYTES && splitExtension(path).extension === ".txt" && await skimChart(sample, path);
  if (skimmed) return { song: await findMedia(skimmed.song, path, disk), lyrics: skimmed.lyrics };
  const song = await loadSongIn(disk, path);
  return { song, lyrics: lyricsOf(song) };
}

function tagsOf({ artist, album, language, genre, year }: Song): SongRecord["tags"] {
  const several = (text: string | null): string[] => text?.split(/[,;]/).map((value) => value.trim()) ?? [];
  const labels: [FacetKind, (string | null)[]][] = [
    ["artist", [artist]],
    ["album", [album]],
    ["language", several(language)],
    ["genre", several(genre)],
    ["decade", [year ? String(year - year % 10) : null]],
  ];
  return labels.flatMap(([kind, values]) =>
    values.flatMap((label) => label ? [[kind, keyOf(label), label] as [FacetKind, string, string]] : [])
  );
}

/** The chorus where the song marks one, or else its first word. */
function previewStartMs({ previewStartMs, medley, voices, startMs, durationMs = 0 }: Song): number {
  const starts = voices.flatMap(({ lines }) => lines[0]?.startMs ?? []);
  return previewStartMs ?? medley?.startMs ?? Math.max(startMs, starts.length ? Math.min(...starts) : durationMs / 4);
}

export function recordOf({ song, lyrics }: Reading, fingerprint: string, modifiedMs: number): SongRecord {
  const { title, artist } = song;
  const facts = {
    title,
    artist,
    duet: song.voices.length > 1,
    scoring: scoringMode(song),
    lengthMs: Math.round(sungSpan(song)?.endMs ?? song.durationMs ?? 0) || 0,
    hasAudio: hasSound(song),
    previewStartMs: Math.round(previewStartMs(song)) || 0,
    tags: tagsOf(song),
    lyrics: lyrics.slice(0, MOST_LYRICS),
  };
  const media = [song.media.video, song.media.graphics, song.media.instrumental, song.media.vocals].map(Boolean);
  return {
    ...facts,
    audio: song.media.audio,
    fingerprint,
    digest: digestOf(JSON.stringify([fingerprint, facts, media])),
    modifiedMs,
    titleKey: keyOf(title),
    artistKey: keyOf(artist),
    names: [...nameWords(title), ...nameWords(artist)].join(" "),
  };
}
