import type { Feedback } from "./result.ts";

const NOTE_NAMES = ["C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];

function noteName(midi: number): string {
  return `${NOTE_NAMES[midi % 12]}${Math.floor(midi / 12) - 1}`;
}

/** The shares that are known, by name, as whole percentages. */
export function feedbackShares({ pitch, timing, steadiness }: Feedback): { name: string; percent: number }[] {
  return Object.entries({ Pitch: pitch, Timing: timing, Steadiness: steadiness })
    .flatMap(([name, share]) => share === null ? [] : { name, percent: Math.round(100 * share) });
}

/** The rest in words, such as "Range A2–E4 · A little flat". */
export function feedbackRemarks({ range, tendency, offsetCents }: Feedback): string {
  const lean = tendency === "centred"
    ? "Well centred"
    : tendency && `${Math.abs(offsetCents!) < 40 ? "A little" : "Tends"} ${tendency}`;
  return [range && `Range ${noteName(range.lowMidi)}–${noteName(range.highMidi)}`, lean].filter(Boolean).join(" · ");
}
