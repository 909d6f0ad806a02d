import { quote, type Report } from "../../report.ts";
import { parseClockTime } from "../cues/clock_time.ts";
import { BOTH, textOf } from "../cues/cue.ts";
import { foldTranslations } from "../cues/translations.ts";
import { type NamedCue, numberSingers, voicesOf } from "../cues/voices.ts";
import type { SongDraft } from "../format.ts";
import { parseCueText } from "./cue_text.ts";

interface Block {
  line: number;
  timing: string;
  rows: string[];
}

const TIMING = /^(\S{1,24}?)\s*-{1,2}>\s*(\S+)/;
/** Wider, so that damaged times are reported and not shown as words. */
const MEANT_AS_TIMING = /^-?\d.{0,30}->|^\d+:\d+:\d+[,.]\d/;
const NOT_A_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
/** Captions that roll up show each line again, for no longer than this, before the next is added. */
const ROLL_MS = 50;

function isTiming(row: string | undefined): boolean {
  return row !== undefined && MEANT_AS_TIMING.test(row);
}

/** Blank lines are not relied on: hand-made files lack them, or have one after every line. */
function blocksOf(written: string[], report: Report): Block[] {
  const rows = written.map((row, at) => ({ text: row.trim(), line: at + 1, parted: !written[at - 1]?.trim() }))
    .filter(({ text }) => text !== "");
  const isVtt = /^WEBVTT/i.test(rows[0].text);
  const blocks: Block[] = [];
  let skipping = false;
  rows.forEach(({ text, line, parted }, at) => {
    const last = blocks.at(-1);
    if (isTiming(text)) {
      skipping = false;
      return void blocks.push({ line, timing: text, rows: [] });
    }
    if (isVtt && parted && (at === 0 || NOT_A_CUE.test(text))) skipping = true;
    const mayBeLabel = /^\d+$/.test(text) || (isVtt && parted && rows[at + 1]?.parted === false);
    if (skipping || (mayBeLabel && isTiming(rows[at + 1]?.text))) return;
    if (last) last.rows.push(text);
    else {
      report.warn(line, `Skipped ${quote(text)}: it follows no times, such as 00:00:12,400 --> 00:00:14,900`);
      skipping = true;
    }
  });
  return blocks;
}

/** In captions that roll up, as video sites make them, a cue's first row is the line before. */
function unrolled(blocks: Block[]): Block[] {
  const plain = (row: string | undefined): string => textOf(parseCueText(row ?? "").flatMap(({ pieces }) => pieces));
  const repeats = blocks.map(({ rows }, at) =>
    at > 0 && rows.length > 0 && plain(rows[0]) === plain(blocks[at - 1].rows.at(-1))
  );
  const isBrief = ({ timing }: Block): boolean => {
    const [startMs, endMs] = TIMING.exec(timing)?.slice(1).map(parseClockTime) ?? [];
    return typeof startMs === "number" && typeof endMs === "number" && endMs - startMs <= ROLL_MS;
  };
  if (
    !blocks.some((block, at) => repeats[at] && isBrief(block)) || repeats.filter(Boolean).length * 2 < blocks.length
  ) {
    return blocks;
  }
  return blocks.map((block, at) => repeats[at] ? { ...block, rows: block.rows.slice(1) } : block);
}

function cuesOf({ line, timing, rows }: Block, report: Report): NamedCue[] {
  const [startMs = null, endMs = null] = TIMING.exec(timing)?.slice(1).map(parseClockTime) ?? [];
  if (startMs === null || endMs === null) {
    report.warn(line, `Skipped the cue at ${quote(timing)}: a time is written 00:00:12,400`);
    return [];
  }
  if (endMs < startMs) report.warn(line, "The cue ends before it begins, so its end was estimated");
  return parseCueText(rows.join(" ")).filter(({ pieces }) => pieces.length > 0).map(({ name, pieces }) => {
    report.countPieces(line, pieces);
    return { line, startMs, endMs, name, pieces };
  });
}

export function readSubtitles(rows: string[], report: Report): SongDraft {
  const named = unrolled(blocksOf(rows, report)).flatMap((block) => cuesOf(block, report));
  const { cues, names } = numberSingers(named, report);
  return { voices: voicesOf(foldTranslations(cues, ({ singer }) => singer !== BOTH), names, null, report) };
}
