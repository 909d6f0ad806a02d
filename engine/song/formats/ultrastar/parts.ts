import type { Report } from "../../report.ts";
import type { Statement } from "./rows.ts";

/** Its beat counts from the start of the song. */
export type Note = Extract<Statement, { type: "note" }>;
export type TempoChange = Extract<Statement, { type: "tempo" }>;

/** One singer's notes, line by line, in the file's order. */
export interface Part {
  voice: number;
  lines: Note[][];
}

interface OpenPart extends Part {
  open: Note[] | null;
  offset: number;
}

interface Layout {
  relative: boolean;
  /** Whether the chart names a third singer. Without one, `P3` is the old mark for both. */
  thirdSinger: boolean;
}

/** Deals a chart's statements to its singers, and resolves relative beats. */
export function dealParts(body: Statement[], layout: Layout, report: Report): { parts: Part[]; tempi: TempoChange[] } {
  const marks = body.flatMap((statement) => statement.type === "voice" ? statement.voice : []);
  const threeIsBoth = !layout.thirdSinger && marks.every((voice) => voice <= 3);
  const all = Array.from({ length: 9 }, (_, at): OpenPart => ({ voice: at + 1, lines: [], open: null, offset: 0 }));
  const tempi: TempoChange[] = [];
  let singing = [all[0]];
  for (const statement of body) {
    if (statement.type === "voice") {
      for (const part of singing) part.open = null;
      singing = statement.voice === 3 && threeIsBoth ? all.slice(0, 2) : [all[statement.voice - 1]];
    } else if (statement.type === "tempo") {
      tempi.push({ ...statement, beat: statement.beat + singing[0].offset });
    } else if (statement.type === "break") {
      const shift = layout.relative ? statement.shift ?? statement.beat : 0;
      if (shift === null) report.warn(statement.line, "In a relative chart a line break needs a beat to count on from");
      for (const part of singing) {
        part.open = null;
        part.offset += shift ?? 0;
      }
    } else if (statement.length < 0) {
      report.warn(statement.line, `Skipped a note whose length is ${statement.length}`);
    } else {
      for (const part of singing) {
        report.countSyllable(statement.line, statement.text);
        if (!part.open) part.lines.push(part.open = []);
        part.open.push({ ...statement, beat: statement.beat + part.offset });
      }
    }
  }
  const parts = all.filter(({ lines }) => lines.length > 0);
  return { parts: marks.length === 0 && parts.length > 0 ? splitUnmarkedDuet(parts[0], report) : parts, tempi };
}

/**
 * Some duets have lost their P1 and P2: time starts again half way down. One misplaced line looks much the same, so the
 * chart is split only if several lines of the two halves sound at once, which no one singer could do.
 */
function splitUnmarkedDuet(part: Part, report: Report): Part[] {
  const { lines } = part;
  const restarts = lines.flatMap((notes, at) => at > 0 && notes[0].beat < lines[at - 1][0].beat ? at : []);
  if (restarts.length !== 1) return [part];
  const inOrder = lines.toSorted((a, b) => a[0].beat - b[0].beat);
  const clashes = inOrder.filter((notes, at) => at > 0 && notes[0].beat < inOrder[at - 1].at(-1)!.beat);
  if (clashes.length < 2) return [part];
  report.warn(lines[restarts[0]][0].line, "Time starts again here: read as a duet that lacks its P1 and P2 marks");
  return [{ voice: 1, lines: lines.slice(0, restarts[0]) }, { voice: 2, lines: lines.slice(restarts[0]) }];
}
