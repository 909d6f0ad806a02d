import { MAX_VOICES } from "../../limits.ts";
import type { Report } from "../../report.ts";
import type { Voice } from "../../song.ts";
import { BOTH, type Cue } from "./cue.ts";
import { timedLines } from "./timed_lines.ts";

/** A cue whose singer has a name, or none where the line is for everyone. */
export type NamedCue = Omit<Cue, "singer"> & { name: string | null };

export const EVERYONE = "All";
const GROUP = /^(?:all|both|everyone|everybody|together|duet|group|chorus|choir|tutti|alle|tous|todos|合)$/i;
const NUMBERED = /^[pv]\d+$/i;

/** Numbers the singers in the order in which they enter, unless their names are numbers already. */
export function numberSingers(named: NamedCue[], report: Report): { cues: Cue[]; names: string[] } {
  const entering = named.filter(({ pieces }) => pieces.length > 0).sort((a, b) => a.startMs - b.startMs);
  let names = [...new Set(entering.flatMap(({ name }) => name && !GROUP.test(name) ? name : []))];
  if (names.length > MAX_VOICES) {
    report.warn(null, `It names more than ${MAX_VOICES} singers, so all its lines are for everyone`);
    names = [];
  }
  if (names.every((name) => NUMBERED.test(name))) names.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
  const singer = (name: string | null): number =>
    name !== null && names.includes(name) ? names.indexOf(name) + 1 : BOTH;
  return { cues: named.map(({ name, ...cue }) => ({ ...cue, singer: singer(name) })), names };
}

/** One voice for each name, or a lone one. `lengthMs` is the length of the song, if the file tells it. */
export function voicesOf(cues: Cue[], names: string[], lengthMs: number | null, report: Report): Voice[] {
  if (cues.every(({ pieces }) => pieces.length === 0)) throw report.refusal(null, "it has no sung words with a time");
  const singers = names.length > 0 ? names : ["P1"];
  return timedLines(cues, singers.map((_, at) => at + 1), lengthMs, report)
    .map((lines, at) => ({ name: singers[at], lines }))
    .filter(({ lines }) => lines.length > 0);
}
