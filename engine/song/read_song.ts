import { DescantError } from "../errors.ts";
import { completeSong, type Reading } from "./complete_song.ts";
import { MIDI, TEXT } from "./file_kinds.ts";
import { ass } from "./formats/ass/ass.ts";
import type { SongFormat } from "./formats/format.ts";
import { lrc } from "./formats/lrc/lrc.ts";
import { lyricsfile } from "./formats/lyricsfile/lyricsfile.ts";
import { srt, vtt } from "./formats/subtitles/subtitles.ts";
import { timedText } from "./formats/timed_text.ts";
import { ttml } from "./formats/ttml/ttml.ts";
import { ultrastar } from "./formats/ultrastar/ultrastar.ts";
import { looksLikeLyrics, untimedLines } from "./formats/untimed.ts";
import { MAX_FILE_BYTES, MAX_ROWS } from "./limits.ts";
import { isPaperwork, splitExtension } from "./names.ts";
import { Report } from "./report.ts";
import type { Song } from "./song.ts";
import { decodeText, isText } from "./text/decode_text.ts";

const FORMATS: SongFormat[] = [ultrastar, lrc, vtt, ttml, lyricsfile, srt, ass, timedText];
const ROWS_TO_RECOGNISE = 200;
/** A chart may have such a name, but plain words under it are not lyrics. */
const NOTES = /^(?:notes?|notizen|to ?do|memo)\b|licen[cs]e|read[ _-]?me/i;

/** The file is not a song at all, as against a song with a fault. */
export class NotASongError extends DescantError {}

export function notASong(report: Report, cause: string): NotASongError {
  const { code, message } = report.refusal(null, cause);
  return new NotASongError(code, message);
}

function formatByName(path: string): SongFormat | undefined {
  const name = path.toLowerCase();
  return FORMATS.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
}

function formatByContent(rows: string[]): SongFormat | undefined {
  const sample = rows.values().map((row) => row.trim()).filter(Boolean).take(ROWS_TO_RECOGNISE).toArray();
  if (sample.length === 0) return undefined;
  const evidence = FORMATS.map((format) => format.evidence(sample));
  const most = Math.max(...evidence);
  // One telling line among many is prose that mentions a format.
  return most >= 2 || (most === 1 && sample.length <= 2) ? FORMATS[evidence.indexOf(most)] : undefined;
}

function unknownFormat(path: string, report: Report): DescantError {
  const names = [...FORMATS.map(({ name }) => name), "MIDI"].join(", ");
  const cause = `it is not in a song format that Descant reads (${names})`;
  const meantAsSong = formatByName(path) || MIDI.includes(splitExtension(path).extension);
  return meantAsSong ? report.refusal(null, cause) : notASong(report, cause);
}

function mayBeUntimed(path: string): boolean {
  const name = path.split(/[\\/]/).at(-1)!;
  return splitExtension(name).extension === TEXT && !isPaperwork(name) && !NOTES.test(name);
}

/** Reads lines of text in whichever timed format they are. Null if they are in none. */
export async function readTimedRows(rows: string[], report: Report, fallback?: SongFormat): Promise<Reading | null> {
  const format = formatByContent(rows) ?? fallback;
  if (format && rows.length > MAX_ROWS) throw report.overLimit(null, MAX_ROWS, "lines");
  return format ? { format: format.id, ...await format.read(rows, report) } : null;
}

/** What a file says of its song, known by its content first and its name second. */
export async function readDraft(bytes: Uint8Array, path: string, report: Report): Promise<Reading> {
  const text = isText(bytes) && !/^(?:MThd|RIFF)/.test(String.fromCharCode(...bytes.subarray(0, 4)));
  const midi = text ? null : await import("./formats/midi/midi.ts");
  if (midi && !midi.isMidi(bytes)) throw unknownFormat(path, report);
  if (bytes.length > MAX_FILE_BYTES) {
    const cause = `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, the limit for a song`;
    throw report.refusal(null, cause, "too_large");
  }
  if (midi) return { format: "midi", ...await midi.readMidi(bytes, report) };
  const rows = await decodeText(bytes, report);
  if (rows.every((row) => row.trim() === "")) throw report.refusal(null, "it is empty");
  const reading = await readTimedRows(rows, report, formatByName(path));
  if (reading) return reading;
  if (!mayBeUntimed(path) || !looksLikeLyrics(rows)) throw unknownFormat(path, report);
  return { format: "text", voices: [], untimed: untimedLines(rows, report) };
}

/** Reads a song in any format. The path is never opened: it names the file in errors, and the song if need be. */
export async function readSong(bytes: Uint8Array, path: string): Promise<Song> {
  const report = new Report(path);
  const reading = await readDraft(bytes, path, report);
  return completeSong(reading, path, report.warnings());
}
