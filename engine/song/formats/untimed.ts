/** Words without times. Any text could be that, so this also tells lyrics from the other texts that lie among songs. */

import type { Report } from "../report.ts";

/** Lines of verse are short, nearly all letters, and do not begin with a time of day. */
const LONGEST_VERSE_LINE = 120;
const VERSE_SHARE = 0.7;
const LEGAL =
  /\blicen[cs](?:e|ed|es|ing)\b|\bcopyright\b|creative ?commons|all rights reserved|\bwarrant(?:y|ies)\b|\bpermission\b|\bcc[ -]by\b|https?:\/\//gi;
/** One is a credit under the words, or the page that they came from. */
const LEGAL_TERMS_OF_A_LICENCE = 3;
const MARKUP = /^#\s*\w+\s*:|^[:*]\s*-?\d|^[<{]|-->/;

function isVerse(row: string): boolean {
  if (/^\d+[:.]\d\d/.test(row)) return false;
  return row.length <= LONGEST_VERSE_LINE && row.replace(/[^\p{L}\p{M} ]/gu, "").length > row.length / 2;
}

export function looksLikeLyrics(rows: string[]): boolean {
  const filled = rows.map((row) => row.trim()).filter(Boolean);
  if (filled.length === 0 || filled.some((row) => MARKUP.test(row))) return false;
  const terms = filled.join("\n").match(LEGAL) ?? [];
  const kinds = new Set(terms.map((term) => term.toLowerCase())).size;
  if (kinds >= LEGAL_TERMS_OF_A_LICENCE || terms.length * 4 > filled.length) return false;
  return filled.filter(isVerse).length >= filled.length * VERSE_SHARE;
}

/** The lines as `Song.untimed` has them, with one empty line between verses. */
export function untimedLines(rows: string[], report: Report): string[] {
  const lines: string[] = [];
  for (const row of rows) {
    const text = row.replace(/\s+/g, " ").trim();
    if (text === "" && !lines.at(-1)) continue;
    report.countSyllable(null, text);
    lines.push(text);
  }
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
