import type { Report } from "../../report.ts";
import { BOTH, type Cue, ifSung } from "../cues/cue.ts";
import { splitAtWordTags, takeStamps } from "./stamps.ts";

/** Its singer follows from the marks so far. Offsets are not yet applied. */
export interface LrcCue extends Cue {
  line: number;
  /** Whether the line has a singer's mark of its own. */
  marked: boolean;
}

export interface Tag {
  line: number;
  name: string;
  value: string;
}

interface Unstamped {
  line: number;
  text: string;
}

const LASTING_MARKS: Record<string, number> = { M: 1, F: 2, D: BOTH, 男: 1, 女: 2, 合: BOTH };
const MARK = /^\s*(?:[vV](\d{1,4})|([MFD男女合]))[:：]/;
const BACKING_VOCALS = /\[bg:.*/is;

/** Reads `[name:value]`, or several on one row. A value may hold brackets of its own. */
function parseTags(row: string): Omit<Tag, "line">[] {
  if (!/^\[\s*[a-z#][\w -]{0,30}:/i.test(row) || !row.endsWith("]")) return [];
  return row.slice(1, -1).split(/\] ?\[(?=[a-z]{2,10}:)/i).map((tag) => {
    const colon = tag.indexOf(":");
    return { name: tag.slice(0, colon).trim().toLowerCase(), value: tag.slice(colon + 1).trim() };
  });
}

function numberedSinger(number: number): number {
  // Apple's lyrics call the group v1000, and LRC made from them v3.
  return number === 1 || number === 2 ? number : BOTH;
}

/** Reads every row into tags and cues, in the file's order. */
export function parseCues(rows: string[], report: Report): { tags: Tag[]; cues: LrcCue[]; unstamped: Unstamped[] } {
  const tags: Tag[] = [];
  const cues: LrcCue[] = [];
  const unstamped: Unstamped[] = [];
  let lasting = 1;
  rows.forEach((untrimmed, index) => {
    const [row, line] = [untrimmed.trim(), index + 1];
    if (row.startsWith("[#")) return;
    const found = parseTags(row);
    for (const tag of found) tags.push({ ...tag, line });
    if (found.length > 0) return;

    const { stamps, rest } = takeStamps(row);
    const [prefix = "", number, letter] = MARK.exec(rest) ?? [];
    if (letter) lasting = LASTING_MARKS[letter];
    const mark = letter ? lasting : number ? numberedSinger(Number(number)) : null;
    const pieces = splitAtWordTags(rest.slice(prefix.length).replace(BACKING_VOCALS, ""));
    if (stamps.length === 0 && pieces.length > 1) stamps.push({ startMs: pieces[1].atMs!, endMs: null });
    if (stamps.length === 0 && (row === "" || prefix !== row)) unstamped.push({ line, text: row });

    const sung = ifSung(pieces);
    for (const stamp of stamps) {
      // Word tags belong to the first stamp, and move with each repeat.
      const shiftMs = stamp.startMs - stamps[0].startMs;
      const shifted = sung.map(({ atMs, text }) => ({ atMs: atMs === null ? null : atMs + shiftMs, text }));
      report.countPieces(line, shifted);
      cues.push({ ...stamp, line, marked: mark !== null, singer: mark ?? lasting, pieces: shifted });
    }
  });
  return { tags, cues, unstamped };
}
