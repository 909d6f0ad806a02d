import { quote, type Report } from "../../report.ts";
import type { SyllableKind } from "../../song.ts";
import { Headers } from "./headers.ts";

/** One statement of a chart's body, with beats as written. */
export type Statement =
  & { line: number }
  & (
    | { type: "note"; kind: SyllableKind; beat: number; length: number; pitch: number; text: string }
    | { type: "break"; beat: number | null; shift: number | null }
    | { type: "voice"; voice: number }
    | { type: "tempo"; beat: number; bpm: number }
  );

const KINDS: Record<string, SyllableKind> = {
  ":": "normal",
  "*": "golden",
  "*:": "golden",
  R: "rap",
  G: "goldenRap",
  F: "free",
};

const N = String.raw`([+-]?\d+(?:[.,]\d+)?)`;
// One separator precedes the text; any further space is the text's own.
const NOTE = new RegExp(String.raw`^(\*:|[^\s\d#-])\s*${N}\s+${N}\s+${N}(?:\s|(?![\d.,]))(.*)$`, "s");
const BREAK = new RegExp(String.raw`^-\s*(?:${N}(?:\s+${N})?)?(.*)$`, "s");
const TEMPO = new RegExp(String.raw`^B\s*${N}\s+${N}\s*$`, "i");
const VOICE = /^P\s*([1-9])\s*(?::\s*)?$/i;
const END = /^E(?:ND)?\s*$/i;

function toNumber(digits: string): number {
  return Number(digits.replace(",", "."));
}

export function isNote(row: string): boolean {
  const mark = NOTE.exec(row)?.[1];
  return mark !== undefined && mark.toUpperCase() in KINDS;
}

function parseNote(row: string, line: number, report: Report): Statement | null {
  const match = NOTE.exec(row);
  if (!match) return null;
  const [, mark, beat, length, pitch, text] = match;
  const kind = KINDS[mark.toUpperCase()];
  if (!kind) report.warn(line, `Read the unknown note type ${quote(mark)} as freestyle`);
  const numbers = { beat: toNumber(beat), length: toNumber(length), pitch: toNumber(pitch) };
  return { type: "note", line, kind: kind ?? "free", ...numbers, text };
}

function parseRow(row: string, line: number, report: Report): Statement[] {
  const note = parseNote(row, line, report);
  if (note) return [note];
  const lineBreak = BREAK.exec(row);
  if (lineBreak) {
    const [beat, shift] = [lineBreak[1], lineBreak[2]].map((digits) => digits ? toNumber(digits) : null);
    const statement: Statement = { type: "break", line, beat, shift };
    const rest = lineBreak[3].trimStart();
    if (rest === "") return [statement];
    const joined = parseNote(rest, line, report);
    report.warn(
      line,
      joined ? "A note shares its line with a line break" : `Skipped ${quote(rest)} after a line break`,
    );
    return joined ? [statement, joined] : [statement];
  }
  const voice = VOICE.exec(row);
  if (voice) return [{ type: "voice", line, voice: Number(voice[1]) }];
  const tempo = TEMPO.exec(row);
  if (tempo) return [{ type: "tempo", line, beat: toNumber(tempo[1]), bpm: toNumber(tempo[2]) }];
  report.warn(line, `Skipped ${quote(row)}: a note is written as type, start, length, pitch and text`);
  return [];
}

/**
 * A space after a note's text ends a word. But where every line ends in space, headers too, as after copying from a web
 * page or a terminal, as much as they all share is only padding.
 */
function unpadded(rows: string[]): string[] {
  let shared = Infinity;
  for (const row of rows) {
    const text = row.trimEnd();
    if (text !== "" && !END.test(text)) shared = Math.min(shared, row.length - text.length);
    if (shared === 0) return rows;
  }
  return rows.map((row) => row.slice(0, Math.max(row.trimEnd().length, row.length - shared)));
}

/** Parts a chart into headers, wherever they stand, and the statements of its body. */
export function parseRows(written: string[], report: Report): { headers: Headers; body: Statement[] } {
  const rows = unpadded(written);
  const headers = new Headers(report);
  const body: Statement[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index].trimStart();
    if (END.test(row)) {
      const late = rows.findIndex((row, at) => at > index && isNote(row.trim()));
      if (late >= 0) report.warn(late + 1, `Skipped the notes after the end mark "E" on line ${index + 1}`);
      break;
    }
    if (row.startsWith("#")) headers.add(row, index + 1);
    else if (row !== "") body.push(...parseRow(row, index + 1, report));
  }
  return { headers, body };
}
