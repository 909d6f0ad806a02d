import type { SongDraft } from "./formats/format.ts";
import { MAX_SONG_MS } from "./limits.ts";
import { namesFromPath, tidyName } from "./names.ts";
import type { Song, SongWarning } from "./song.ts";

/** A draft whose format is known. */
export type Reading = SongDraft & { format: string };

/** Fills in what a file leaves out. The path is never opened: it names the song where the file does not. */
export function completeSong(draft: Reading, path: string, warnings: SongWarning[]): Song {
  const fromPath = namesFromPath(path);
  const optional = (name?: string | null): string | null => name && tidyName(name) || null;
  const { durationMs = 0, packed, synthesised, untimed } = draft;
  return {
    format: draft.format,
    title: optional(draft.title) ?? tidyName(fromPath.title),
    artist: optional(draft.artist) ?? tidyName(fromPath.artist),
    instrumental: draft.instrumental ?? false,
    media: {
      audio: null,
      instrumental: null,
      vocals: null,
      video: null,
      cover: null,
      background: null,
      ...draft.media,
    },
    voices: draft.voices.map(({ name, lines }) => ({ name: tidyName(name), lines })),
    warnings,
    startMs: draft.startMs ?? 0,
    endMs: draft.endMs ?? null,
    videoGapMs: draft.videoGapMs ?? 0,
    previewStartMs: draft.previewStartMs ?? null,
    medley: draft.medley ?? null,
    album: optional(draft.album),
    language: optional(draft.language),
    genre: optional(draft.genre),
    year: draft.year ?? null,
    ...(untimed && { untimed }),
    ...(durationMs > 0 && durationMs <= MAX_SONG_MS && { durationMs: Math.round(durationMs) }),
    ...(packed && { packed }),
    ...(synthesised && { synthesised: { ...synthesised, path } }),
  };
}
