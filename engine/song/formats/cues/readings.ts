import type { Syllable } from "../../song.ts";
import type { Reading } from "./cue.ts";

/** Parts a syllable so that each reading stands over its own letters. The parts share its time by the letter. */
export function partByReadings(syllable: Syllable, readings: Reading[]): Syllable[] {
  const { text, startMs, endMs, midi, kind } = syllable;
  const parts: { text: string; ruby?: string }[] = [];
  let from = 0;
  const addPlain = (to: number): void => {
    const plain = text.slice(from, to), last = parts.at(-1);
    if (plain.trim() !== "") parts.push({ text: plain });
    else if (last) last.text += plain;
    else return;
    from = to;
  };
  for (const { base, ruby } of readings) {
    const at = base === "" ? -1 : text.indexOf(base, from);
    if (at < 0) return [syllable];
    addPlain(at);
    parts.push({ text: text.slice(from, at + base.length), ruby });
    from = at + base.length;
  }
  addPlain(text.length);
  if (readings.length === 0 || endMs - startMs < parts.length) return [syllable];

  const lengths = parts.map(({ text, ruby }) => (ruby ?? text.trim()).length);
  const total = lengths.reduce((sum, length) => sum + length);
  let sung = 0;
  const timeMs = (): number => sung === total ? endMs : startMs + Math.round((endMs - startMs) * sung / total);
  return parts.map((part, at) => {
    const startMs = timeMs();
    sung += lengths[at];
    return { ...part, startMs, endMs: timeMs(), midi, kind };
  });
}
