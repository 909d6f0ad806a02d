import { DescantError } from "../errors.ts";
import type { SongDraft, SongFormat } from "./formats/format.ts";
import { lrc } from "./formats/lrc/lrc.ts";
import { ultrastar } from "./formats/ultrastar/ultrastar.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import { namesFromPath, splitExtension, tidyName } from "./names.ts";
import { Report } from "./report.ts";
import type { Song } from "./song.ts";
import { decodeText, isText } from "./text/decode_text.ts";

const FORMATS: SongFormat[] = [ultrastar, lrc];
/** Shared with notes and licences, so it does not say that a file is meant as a song. */
const PLAIN_TEXT = ".txt";
const ROWS_TO_RECOGNISE = 200;

/** The file is not a song at all, as against a song with a fault. */
export class NotASongError extends DescantError {}

/** Whether a file of this name is worth opening in a search for songs. */
export function mayBeSong(name: string): boolean {
  const { extension } = splitExtension(name);
  return FORMATS.some((format) => format.extensions.includes(extension));
}

function formatByName(path: string): SongFormat | undefined {
  const { extension } = splitExtension(path);
  return FORMATS.find((format) => extension !== PLAIN_TEXT && format.extensions.includes(extension));
}

function formatByContent(rows: string[]): SongFormat | undefined {
  const sample = rows.values().map((row) => row.trim()).filter(Boolean).take(ROWS_TO_RECOGNISE).toArray();
  const claims = FORMATS.map((format) => sample.filter(format.claims).length);
  const most = Math.max(...claims);
  // One telling line among many is prose that mentions a format.
  return most >= 2 || (most === 1 && sample.length <= 2) ? FORMATS[claims.indexOf(most)] : undefined;
}

function unknownFormat(path: string, report: Report): DescantError {
  const names = FORMATS.map(({ name }) => name).join(", ");
  const refusal = report.refusal(null, `it is not in a song format that Descant reads (${names})`);
  return formatByName(path) ? refusal : new NotASongError(refusal.code, refusal.message);
}

function complete(format: string, draft: SongDraft, path: string, report: Report): Song {
  const fromPath = namesFromPath(path);
  const optional = (name?: string | null): string | null => name ? tidyName(name) : null;
  return {
    format: draft.format ?? format,
    title: tidyName(draft.title ?? fromPath.title),
    artist: tidyName(draft.artist ?? fromPath.artist),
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
    warnings: report.warnings(),
    startMs: draft.startMs ?? 0,
    endMs: draft.endMs ?? null,
    videoGapMs: draft.videoGapMs ?? 0,
    previewStartMs: draft.previewStartMs ?? null,
    medley: draft.medley ?? null,
    album: optional(draft.album),
    language: optional(draft.language),
    genre: optional(draft.genre),
    year: draft.year ?? null,
    ...(draft.untimed && { untimed: draft.untimed }),
    ...(draft.durationMs && { durationMs: draft.durationMs }),
    ...(draft.synthesised && { synthesised: { ...draft.synthesised, path } }),
  };
}

/**
 * Reads a song in any format, known by its content first and its name second. The path is never opened: it names the
 * file in errors, and the song where the file does not.
 */
export async function readSong(bytes: Uint8Array, path: string): Promise<Song> {
  const report = new Report(path);
  const text = isText(bytes) && !/^(?:MThd|RIFF)/.test(String.fromCharCode(...bytes.subarray(0, 4)));
  const midi = text ? null : await import("./formats/midi/midi.ts");
  if (midi && !midi.isMidi(bytes)) throw unknownFormat(path, report);
  if (bytes.length > MAX_FILE_BYTES) {
    throw report.refusal(null, `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, the limit for a song`, "too_large");
  }
  if (midi) return complete("midi", await midi.readMidi(bytes, report), path, report);
  const rows = await decodeText(bytes, report);
  if (rows.every((row) => row.trim() === "")) throw report.refusal(null, "it is empty");
  const format = formatByContent(rows) ?? formatByName(path);
  if (!format) throw unknownFormat(path, report);
  return complete(format.id, format.read(rows, report), path, report);
}
