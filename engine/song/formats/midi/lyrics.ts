import type { Report } from "../../report.ts";
import { breakLines } from "./break_lines.ts";
import type { Decode } from "./decode_events.ts";
import { META_TYPES } from "./events.ts";
import type { LyricSource } from "./lyric_sources.ts";
import { hasTags, type Piece, readMarkup, spaceWords } from "./markup.ts";
import { checkLength } from "./sequence.ts";
import { countUpTo } from "./sorted.ts";
import type { TempoMap } from "./tempo_map.ts";
import type { Part, Xf } from "./xf.ts";

/** What is sung from one moment: a syllable in most files, a word or a whole line in some. */
export interface Lyric {
  ms: number;
  text: string;
  ruby: string;
  part: Part;
}

export interface Lyrics {
  /** In time order, and none is empty. */
  lines: Lyric[][];
  /** The decoded events that hold RP-026 tags, joined. */
  tags: string;
}

interface Context {
  xf: Xf | null;
  decode: Decode;
  timeOf: TempoMap;
  report: Report;
}

/** More text than this on the first tick is credits, or the words pasted in without times. */
const MOST_AT_START = 60;
/** Words that another track has are taken only for passages this far from any already found. */
const APART_MS = 150;
const MOST_SOURCES = 16;

function withoutPreamble(pieces: Piece[], report: Report): Piece[] {
  const preamble = pieces.filter(({ tick }) => tick === 0);
  const isUntimed = preamble.reduce((sum, { text }) => sum + text.length, 0) > MOST_AT_START;
  if (!isUntimed) return pieces;
  report.warn(null, "Skipped the text at the very start of the file, which has no times");
  return pieces.slice(preamble.length);
}

function linesOf(pieces: Piece[], { xf, timeOf, report }: Context): Lyric[][] {
  const lines: Lyric[][] = [], cueTicks = xf?.cues.map(({ tick }) => tick) ?? [];
  let last: Lyric | undefined;
  for (const { tick, text, ruby, startsLine } of pieces) {
    const part = xf?.cues[countUpTo(cueTicks, tick) - 1]?.part ?? "s", ms = timeOf(tick);
    if (part === "x") {
      last = undefined;
      continue;
    }
    report.countSyllable(null, text);
    checkLength(ms, report);
    if (last && !startsLine && last.ms === ms && !last.ruby && !ruby) last.text += text;
    else {
      if (!last || startsLine || last.part !== part) lines.push([]);
      lines[lines.length - 1].push(last = { ms, text, ruby, part });
    }
  }
  return lines.flatMap(breakLines);
}

function readSource({ events, type }: LyricSource, context: Context): Lyrics {
  const texts = context.decode(events.map(({ data }) => data)), tags = texts.filter(hasTags).join("");
  const dialect = type === META_TYPES.text ? "plain" : context.xf ? "xf" : tags ? "rp026" : "plain";
  const marked = readMarkup(events.map(({ tick }, index) => ({ tick, text: texts[index] })), dialect);
  const pieces = withoutPreamble(marked, context.report);
  spaceWords(pieces);
  if (texts.some((text) => text.includes("\ufffd"))) {
    context.report.warn(null, "Some characters are damaged, and show as \ufffd");
  }
  return { lines: linesOf(pieces, context), tags };
}

/** Reads the first source, and from the others the lines that are sung while it is silent. */
export function readLyrics(sources: LyricSource[], context: Context): Lyrics {
  const [main = { lines: [], tags: "" }, ...others] = sources.slice(0, MOST_SOURCES)
    .map((source) => readSource(source, context));
  let { lines } = main;
  for (const other of others) {
    const known = lines, starts = known.map(([first]) => first.ms);
    const fresh = other.lines.filter((line) => {
      const before = known[countUpTo(starts, line[line.length - 1].ms + APART_MS) - 1];
      return line[0].ms > 0 && (!before || before[before.length - 1].ms + APART_MS < line[0].ms);
    });
    lines = [...known, ...fresh].sort((a, b) => a[0].ms - b[0].ms);
  }
  return { lines, tags: main.tags };
}
