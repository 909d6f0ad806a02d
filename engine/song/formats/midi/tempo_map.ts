import type { Report } from "../../report.ts";
import { isMeta, META_TYPES } from "./events.ts";
import type { MidiFile } from "./midi_file.ts";
import { countUpTo } from "./sorted.ts";

/** Gives the time of a tick in ms. */
export type TempoMap = (tick: number) => number;

const DEFAULT_QUARTER_MS = 500;
const FRAME_RATES: Record<number, number> = { 24: 24, 25: 25, 29: 30_000 / 1001, 30: 30 };

export function tempoMap({ division, tracks }: MidiFile, report: Report): TempoMap {
  const inFrames = division >= 0x8000;
  const ticksPerUnit = inFrames ? FRAME_RATES[256 - (division >> 8)] * (division & 0xff) : division;
  if (!ticksPerUnit) throw report.refusal(null, "its MIDI header gives no valid unit of time");
  if (inFrames) return (tick) => tick * 1000 / ticksPerUnit;

  const changes = tracks.flatMap(({ events }) => events.filter((event) => isMeta(event, META_TYPES.tempo)))
    .sort((a, b) => a.tick - b.tick);
  const spans = [{ tick: 0, ms: 0, tickMs: DEFAULT_QUARTER_MS / division }];
  const timeIn = (index: number, tick: number): number =>
    spans[index].ms + (tick - spans[index].tick) * spans[index].tickMs;
  for (const { tick, data } of changes) {
    const microseconds = data.length < 3 ? 0 : data[0] << 16 | data[1] << 8 | data[2];
    if (microseconds === 0) report.warn(null, `Skipped a damaged tempo at tick ${tick}`);
    else spans.push({ tick, ms: timeIn(spans.length - 1, tick), tickMs: microseconds / 1000 / division });
  }
  const ticks = spans.map(({ tick }) => tick);
  return (tick) => timeIn(countUpTo(ticks, tick) - 1, tick);
}
