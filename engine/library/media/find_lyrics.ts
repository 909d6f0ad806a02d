/** Chooses the words of a recording, from the files beside it and from its tags. */

import { basename } from "node:path";
import { DescantError } from "../../errors.ts";
import type { Reading } from "../../song/complete_song.ts";
import { LYRICS, TEXT } from "../../song/file_kinds.ts";
import { readSylt } from "../../song/formats/tags/sylt.ts";
import { untimedLines } from "../../song/formats/untimed.ts";
import { MAX_FILE_BYTES } from "../../song/limits.ts";
import { splitExtension } from "../../song/names.ts";
import { NotASongError, readDraft, readTimedRows } from "../../song/read_song.ts";
import { Report } from "../../song/report.ts";
import type { SongWarning } from "../../song/song.ts";
import { decodeTagTexts } from "../../song/text/tag_text.ts";
import type { DiskView } from "../disk_view.ts";
import { namesakesOf } from "./namesakes.ts";
import type { Tags } from "./read_tags.ts";
import { readSongBytes } from "./song_bytes.ts";

export interface FoundLyrics {
  reading: Reading | null;
  warnings: SongWarning[];
  /** Why a lyrics file beside the recording could not be read. */
  refusals: DescantError[];
}

interface Source {
  path: string;
  /** How a warning names it. */
  label: string;
  read(report: Report): Promise<Reading | null>;
}

/** Files have one for each language, at most. */
const MOST_LYRICS_TAGS = 16;

function fileSource(path: string): Source {
  const read = async (report: Report): Promise<Reading | null> => {
    const reading = await readDraft(await readSongBytes(path), path, report);
    // A chart is a song of its own.
    return reading.format === "ultrastar" || reading.synthesised ? null : reading;
  };
  return { path, label: `"${basename(path)}"`, read };
}

function tagSources(path: string, { synced, lyrics }: Tags): Source[] {
  const readers = [
    ...synced.map((entries) => async (report: Report): Promise<Reading> => {
      const texts = await decodeTagTexts(entries.map(({ text }) => text), report);
      return { format: "sylt", ...readSylt(entries.map(({ atMs }, at) => ({ atMs, text: texts[at] })), report) };
    }),
    ...lyrics.map((text) => async (report: Report): Promise<Reading> => {
      if (text.length > MAX_FILE_BYTES) throw report.refusal(null, "its lyrics tag is too large", "too_large");
      const rows = (await decodeTagTexts([text], report))[0].split("\n");
      return await readTimedRows(rows, report) ?? { format: "text", voices: [], untimed: untimedLines(rows, report) };
    }),
  ];
  return readers.slice(0, MOST_LYRICS_TAGS).map((read) => ({ path, label: "the lyrics tag", read }));
}

/** Times for words beat times for lines, which beat none. */
function worth({ voices, instrumental }: Reading): number {
  if (voices.length === 0) return instrumental ? 1 : 0;
  return voices.some(({ lines }) => lines.some(({ syllables }) => syllables.length > 1)) ? 3 : 2;
}

/** A timed file beside the recording wins over its tags, as that is how people correct the words. */
export async function findLyrics(path: string, tags: Tags | null, disk: DiskView): Promise<FoundLyrics> {
  const files = (await namesakesOf(path, [...LYRICS, TEXT], disk)).map(fileSource);
  const found: FoundLyrics = { reading: null, warnings: [], refusals: [] };
  const failures: SongWarning[] = [];
  for (const sources of [files, tags ? tagSources(path, tags) : []]) {
    if (found.reading?.voices.length) break;
    for (const source of sources) {
      const report = new Report(source.path);
      const reading = await source.read(report).catch((error) => {
        if (!(error instanceof DescantError)) throw error;
        // A text is opened by itself too, and its faults are told then.
        if (error instanceof NotASongError || splitExtension(source.path).extension === TEXT) return;
        failures.push({ line: null, message: `Skipped ${source.label}. ${error.message}` });
        if (sources === files) found.refusals.push(error);
      });
      if (!reading || (found.reading && worth(reading) <= worth(found.reading))) continue;
      found.reading = reading;
      found.warnings = report.warnings().map(({ line, message }) => ({
        line,
        message: `In ${source.label}: ${message}`,
      }));
    }
  }
  return { ...found, warnings: [...failures, ...found.warnings] };
}
