/** Lines as people type them, `1:19 Let it float`, or with the time on a line of its own, as transcripts have it. */

import { quote, type Report } from "../report.ts";
import { parseClockTime } from "./cues/clock_time.ts";
import { BOTH, type Cue, ifSung } from "./cues/cue.ts";
import { foldTranslations } from "./cues/translations.ts";
import { voicesOf } from "./cues/voices.ts";
import type { SongDraft, SongFormat } from "./format.ts";

const TIME = String.raw`(?:\d{1,2}:)?\d{1,3}:[0-5]\d(?:[.,]\d{1,3})?`;
const ROW = new RegExp(String.raw`^\(?(${TIME})(?: ?[-–] ?(${TIME}))?\)?(?!\s*-->)(?:$|[\s;]\s*(?:[-–|]\s)?)`);
/** A list that begins later is of times of day, such as the plan of an evening. */
const LATEST_FIRST_LINE_MS = 5 * 60_000;
const TIMED_SHARE = 0.4;

function read(rows: string[], report: Report): SongDraft {
  const found: (Omit<Cue, "pieces"> & { text: string })[] = [];
  let awaitsWords = false;
  rows.forEach((untrimmed, index) => {
    const [row, line] = [untrimmed.trim(), index + 1];
    const [prefix, from, to] = ROW.exec(row) ?? [];
    if (prefix) {
      const [startMs, endMs] = [parseClockTime(from)!, to ? parseClockTime(to) : null];
      found.push({ line, startMs, endMs, singer: BOTH, text: row.slice(prefix.length) });
      awaitsWords = prefix === row;
    } else if (awaitsWords) found.at(-1)!.text += ` ${row}`;
    else if (row !== "") report.warn(line, `Skipped ${quote(row)}: it does not begin with a time, such as 1:19`);
  });
  const cues = found.map(({ text, ...cue }) => ({ ...cue, pieces: ifSung([{ atMs: null, text }]) }));
  for (const { line, pieces } of cues) report.countPieces(line, pieces);
  return { voices: voicesOf(foldTranslations(cues, () => false), [], null, report) };
}

function evidence(sample: string[]): number {
  const times = sample.flatMap((row) => ROW.exec(row)?.[1] ?? []);
  if (times.length === 0 || times.length < sample.length * TIMED_SHARE) return 0;
  return parseClockTime(times[0])! < LATEST_FIRST_LINE_MS ? times.length : 0;
}

export const timedText: SongFormat = { id: "timed-text", name: "m:ss lines", extensions: [], evidence, read };
