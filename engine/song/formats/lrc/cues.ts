import { quote, type Report } from "../../report.ts";
import { type Piece, splitAtWordTags, type Stamp, takeStamps } from "./stamps.ts";

export const BOTH = 0;

/** One showing of a line, or a stamp without words, which ends the line before. Offsets are not yet applied. */
export interface Cue extends Stamp {
  line: number;
  /** 1, 2 and so on, or `BOTH`. Null where the line has no mark of its own. */
  mark: number | null;
  /** Who sings it, given the marks so far. */
  singer: number;
  /** Empty where there are no words. */
  pieces: Piece[];
}

export interface Tag {
  line: number;
  name: string;
  value: string;
}

const LASTING_MARKS: Record<string, number> = { M: 1, F: 2, D: BOTH, 男: 1, 女: 2, 合: BOTH };
const MARK = /^\s*(?:[vV](\d{1,4})|([MFD男女合]))[:：]/;
const BACKING_VOCALS = /\[bg:.*/is;
/** Files from Chinese services open with their credits as timed lines. */
const CREDIT = new RegExp(
  "^(?:作?[词詞曲]|[词詞]曲|[编編]曲|[制製]作人?|[监監][制製]|演唱|歌手|原唱|混音|母[带帶]|[录錄]音|和[声聲]|出品|" +
    "(?:lyrics|music|composed|written|arranged|produced) by|composer|lyricist|arranger|producer)\\s*[:：]",
  "i",
);

/** Reads `[name:value]`, or several on one row. A value may hold brackets of its own. */
export function parseTags(row: string): Omit<Tag, "line">[] {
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
export function parseCues(rows: string[], report: Report): { tags: Tag[]; cues: Cue[] } {
  const tags: Tag[] = [];
  const cues: Cue[] = [];
  let lasting = 1;
  rows.forEach((untrimmed, index) => {
    const [row, line] = [untrimmed.trim(), index + 1];
    if (row === "" || row.startsWith("[#")) return;
    const found = parseTags(row);
    for (const tag of found) tags.push({ ...tag, line });
    if (found.length > 0) return;

    const { stamps, rest } = takeStamps(row);
    const [prefix = "", number, letter] = MARK.exec(rest) ?? [];
    if (letter) lasting = LASTING_MARKS[letter];
    const mark = letter ? lasting : number ? numberedSinger(Number(number)) : null;
    const pieces = splitAtWordTags(rest.slice(prefix.length).replace(BACKING_VOCALS, ""));
    if (stamps.length === 0 && pieces.length > 1) stamps.push({ startMs: pieces[1].atMs!, endMs: null });
    if (stamps.length === 0 && prefix !== row) report.warn(line, `Skipped ${quote(row)}: it has no time stamp`);

    const words = pieces.map(({ text }) => text).join("").trim();
    const sung = /[\p{L}\p{N}]/u.test(words) && !CREDIT.test(words);
    for (const stamp of stamps) {
      // Word tags belong to the first stamp, and move with each repeat.
      const shiftMs = stamp.startMs - stamps[0].startMs;
      const shifted = (sung ? pieces : []).map(({ atMs, text }) => {
        if (atMs !== null || text !== "") report.countSyllable(line, text);
        return { atMs: atMs === null ? null : atMs + shiftMs, text };
      });
      cues.push({ ...stamp, line, mark, singer: mark ?? lasting, pieces: shifted });
    }
  });
  return { tags, cues };
}
