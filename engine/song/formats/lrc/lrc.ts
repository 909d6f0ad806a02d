/** LRC lyrics, plain and with word times. There is no standard; this takes what the maintained players accept. */

import { quote, type Report } from "../../report.ts";
import { textOf } from "../cues/cue.ts";
import { foldTranslations } from "../cues/translations.ts";
import { voicesOf } from "../cues/voices.ts";
import type { SongDraft, SongFormat } from "../format.ts";
import { looksLikeLyrics, untimedLines } from "../untimed.ts";
import { type LrcCue, parseCues, type Tag } from "./cues.ts";
import { parseTime, takeStamps } from "./stamps.ts";

const TYPICAL = /^\[(?:ti|ar|al|au|offset):|^<\d+:\d\d[.:]\d+>/i;

/** Each offset holds from its line on, as in files that were pasted together. A lone one holds wherever it stands. */
function applyOffsets(cues: LrcCue[], tags: Tag[], report: Report): LrcCue[] {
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

export function readLrc(rows: string[], report: Report): SongDraft {
  const { tags, cues, unstamped } = parseCues(rows, report);
  const tag = (...names: string[]): string | undefined =>
    tags.find(({ name, value }) => names.includes(name) && value !== "")?.value;
  const about = {
    title: tag("ti", "title"),
    artist: tag("ar", "artist"),
    album: tag("al", "album"),
    language: tag("la", "lang", "language"),
    durationMs: parseTime(tag("length") ?? "") ?? undefined,
  };
  const worded = cues.filter(({ pieces }) => pieces.length > 0);
  if (worded.length === 0) {
    if (tag("au")?.toLowerCase() === "instrumental") return { ...about, instrumental: true, voices: [] };
    const texts = unstamped.map(({ text }) => text);
    if (!looksLikeLyrics(texts)) {
      throw report.refusal(null, "it has no sung words with a time stamp, such as [00:12.50]");
    }
    report.warn(null, "No words have a time stamp, such as [00:12.50], so they are shown and not scored");
    return { ...about, voices: [], untimed: untimedLines(texts, report) };
  }
  for (const { line, text } of unstamped) if (text) report.warn(line, `Skipped ${quote(text)}: it has no time stamp`);
  const atZero = worded.every(({ startMs, pieces }) => startMs === 0 && pieces.every(({ atMs }) => !atMs));
  if (atZero && worded.length > 1) {
    report.warn(worded[1].line, "Every time stamp is zero, so the words are shown and not scored");
    return { ...about, voices: [], untimed: worded.map(({ pieces }) => textOf(pieces)) };
  }
  const sung = foldTranslations(applyOffsets(cues, tags, report), ({ marked }) => marked);
  // A song that is all for everyone has only one part.
  const singers = new Set(sung.filter(({ pieces }) => pieces.length > 0).map(({ singer }) => singer));
  const names = singers.has(2) || singers.size > 1 ? ["P1", "P2"] : ["P1"];
  return { ...about, voices: voicesOf(sung, names, about.durationMs ?? null, report) };
}

export const lrc: SongFormat = {
  id: "lrc",
  name: "LRC",
  extensions: [".lrc", ".elrc"],
  evidence: (sample) => sample.filter((row) => TYPICAL.test(row) || takeStamps(row).stamps.length > 0).length,
  read: readLrc,
};
