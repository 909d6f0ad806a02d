import { DescantError, type ErrorCode } from "../errors.ts";
import { MAX_FILE_BYTES, MAX_SONG_MS, MAX_SYLLABLES, MAX_WARNINGS } from "./limits.ts";
import type { SongWarning } from "./song.ts";

/** Quotes a piece of a file for a message, cut short where it is long. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}"`;
}

/** What goes wrong in the reading of one file. Lines count from 1; null means the whole file. */
export class Report {
  readonly #path: string;
  readonly #warnings: SongWarning[] = [];
  #unlisted = 0;
  #syllables = 0;
  #characters = 0;

  constructor(path: string) {
    this.#path = path;
  }

  warn(line: number | null, message: string): void {
    if (this.#warnings.length < MAX_WARNINGS) this.#warnings.push({ line, message });
    else this.#unlisted++;
  }

  refusal(line: number | null, cause: string, code: ErrorCode = "invalid"): DescantError {
    return new DescantError(code, `Cannot read "${this.#path}"${line === null ? "" : `, line ${line}`}: ${cause}`);
  }

  overLimit(line: number | null, most: number, things: string): DescantError {
    return this.refusal(line, `it has more than ${most.toLocaleString("en")} ${things}`, "too_large");
  }

  /** Counts a syllable against the limits. Readers call it as they go, so that a runaway file stops at once. */
  countSyllable(line: number | null, text: string): void {
    this.#characters += text.length;
    if (this.#characters > MAX_FILE_BYTES) throw this.refusal(line, "its repeats make too much text", "too_large");
    if (++this.#syllables > MAX_SYLLABLES) throw this.overLimit(line, MAX_SYLLABLES, "notes or syllables");
  }

  /** The same for the timed pieces of a line of lyrics. */
  countPieces(line: number | null, pieces: { atMs: number | null; text: string }[]): void {
    for (const { atMs, text } of pieces) if (atMs !== null || text !== "") this.countSyllable(line, text);
  }

  checkTime(line: number | null, timeMs: number): void {
    if (Math.abs(timeMs) <= MAX_SONG_MS) return;
    throw this.refusal(line, `this would make the song longer than ${MAX_SONG_MS / 3_600_000} hours`, "too_large");
  }

  /** In the file's order. */
  warnings(): SongWarning[] {
    const listed = this.#warnings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return this.#unlisted ? [...listed, { line: null, message: `Further warnings: ${this.#unlisted}` }] : listed;
  }
}
