/** LRC lyrics, plain and with word times. There is no standard; this takes what the maintained players accept. */

import { quote, type Report } from "../../report.ts";
import type { SongDraft, SongFormat } from "../format.ts";
import { BOTH, type Cue, parseCues, type Tag } from "./cues.ts";
import { parseTime, takeStamps } from "./stamps.ts";
import { timedLines } from "./timed_lines.ts";

/** Each offset holds from its line on, as in files that were pasted together. A lone one holds wherever it stands. */
function applyOffsets(cues: Cue[], tags: Tag[], report: Report): Cue[] {
  const offsets = tags.filter(({ name, value }) => name === "offset" && value !== "").flatMap(({ line, value }) => {
    const digits = /^([+-]?\d+(?:\.\d+)?)\s*(?:ms)?$/.exec(value)?.[1];
    if (digits === undefined) {
      report.warn(line, `Skipped the offset ${quote(value)}: it is not a number of milliseconds`);
    } else report.checkTime(line, Number(digits));
    return digits === undefined ? [] : { line, ms: Math.round(Number(digits)) };
  });
  let offsetMs = offsets.length === 1 ? offsets[0].ms : 0;
  let next = 0;
  const moved = (ms: number | null): number | null => ms === null ? null : ms - offsetMs;
  return cues.map((cue) => {
    while (offsets[next]?.line < cue.line) offsetMs = offsets[next++].ms;
    const pieces = cue.pieces.map(({ atMs, text }) => ({ atMs: moved(atMs), text }));
    return { ...cue, startMs: cue.startMs - offsetMs, endMs: moved(cue.endMs), pieces };
  });
}

/** Of the lines with one stamp the first is sung, and a later one only if it is marked for someone else. */
function withoutTranslations(cues: Cue[]): Cue[] {
  const singersAt = new Map<number, number[]>();
  return cues.filter(({ startMs, mark, singer, pieces }) => {
    if (pieces.length === 0) return true;
    const busy = singersAt.get(startMs) ?? [];
    const isFree = mark !== null && mark !== BOTH && !busy.includes(mark) && !busy.includes(BOTH);
    if (busy.length > 0 && !isFree) return false;
    singersAt.set(startMs, [...busy, singer]);
    return true;
  });
}

function read(rows: string[], report: Report): SongDraft {
  const { tags, cues } = parseCues(rows, report);
  const tag = (...names: string[]): string | undefined =>
    tags.find(({ name, value }) => names.includes(name) && value !== "")?.value;
  const about = {
    title: tag("ti", "title"),
    artist: tag("ar", "artist"),
    album: tag("al", "album"),
    language: tag("la", "lang", "language"),
  };
  const worded = cues.filter(({ pieces }) => pieces.length > 0);
  if (worded.length === 0) {
    if (tag("au")?.toLowerCase() === "instrumental") return { ...about, instrumental: true, voices: [] };
    throw report.refusal(null, "it has no sung words with a time stamp, such as [00:12.50]");
  }
  if (worded.length > 1 && worded.every(({ startMs, pieces }) => startMs === 0 && pieces.every(({ atMs }) => !atMs))) {
    throw report.refusal(worded[1].line, "every time stamp is zero, so the words are not timed");
  }
  const sung = withoutTranslations(applyOffsets(cues, tags, report));
  // A song that is all for everyone has only one part.
  const isDuet = sung.some(({ singer }) => singer === 2) || new Set(sung.map(({ singer }) => singer)).size > 1;
  const parts = timedLines(sung, isDuet ? [1, 2] : [1], parseTime(tag("length") ?? ""), report);
  const voices = parts.map((lines, at) => ({ name: `P${at + 1}`, lines })).filter(({ lines }) => lines.length > 0);
  return { ...about, voices };
}

export const lrc: SongFormat = {
  id: "lrc",
  name: "LRC",
  extensions: [".lrc", ".elrc"],
  claims: (row) => /^\[(?:ti|ar|al|au|offset):|^<\d+:\d\d[.:]\d+>/i.test(row) || takeStamps(row).stamps.length > 0,
  read,
};
