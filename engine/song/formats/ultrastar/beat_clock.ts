import { quote, type Report } from "../../report.ts";
import type { Headers } from "./headers.ts";
import type { TempoChange } from "./parts.ts";

/** Gives the time of a beat, in ms from the start of the audio. */
export type BeatClock = (beat: number) => number;

/** Before version 2, #BPM counts quarter notes and a beat is a sixteenth. */
export function beatClock(headers: Headers, version: number, tempi: TempoChange[], report: Report): BeatClock {
  const bpm = headers.number("BPM");
  if (bpm === null || bpm <= 0) {
    const given = headers.text("BPM");
    const cause = given === null ? "it has no #BPM header" : `#BPM must be a number above 0, not ${quote(given)}`;
    throw report.refusal(headers.line("BPM"), cause);
  }
  const minuteMs = version >= 2 ? 60_000 : 15_000;
  const spans = [{ beat: 0, startMs: headers.number("GAP") ?? 0, beatMs: minuteMs / bpm }];
  const timeIn = (at: number, beat: number): number => spans[at].startMs + (beat - spans[at].beat) * spans[at].beatMs;
  for (const { line, beat, bpm } of tempi.toSorted((a, b) => a.beat - b.beat)) {
    if (bpm <= 0 || beat < 0) report.warn(line, `Skipped a change of tempo to ${bpm} at beat ${beat}`);
    else spans.push({ beat, startMs: timeIn(spans.length - 1, beat), beatMs: minuteMs / bpm });
  }
  return (beat) => {
    let [low, high] = [0, spans.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (spans[middle].beat <= beat) low = middle;
      else high = middle - 1;
    }
    // To the microsecond, which hides the noise of floating point and nothing else.
    return Math.round(timeIn(low, beat) * 1000) / 1000;
  };
}
