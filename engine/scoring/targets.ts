import { FRAME_MS } from "../pitch/pitch_track.ts";
import { scoringMode, type Song, type Syllable } from "../song/song.ts";

/** The part of a song that scoring reads. */
export type Chart = Pick<Song, "voices" | "startMs" | "endMs">;

/** A syllable that earns points. */
export interface Target {
  /** Frames of song time; `to` is the first after it. */
  from: number;
  to: number;
  /** Null where any voice will do. */
  midi: number | null;
  /** Its length in ms, doubled if it is golden. */
  weight: number;
  golden: boolean;
  line: number;
  /** In a song scored on timing, the frames of the latest rest before it. */
  rest: { from: number; to: number } | null;
}

/** A rest is heard from once the word before has had time to die away, until the next may be taken early. */
const REST_AFTER_FRAMES = 40;
const REST_BEFORE_FRAMES = 20;
const REST_FRAMES = { least: 15, most: 150 };

/** One voice's targets, in time order. Where notes overlap the earlier is cut short, as nobody can sing both. */
export function targetsOf(chart: Chart, voice: number): Target[] {
  const onTiming = scoringMode(chart) === "timing";
  const syllables = (chart.voices[voice]?.lines ?? [])
    .flatMap((line, index) => line.syllables.map((syllable) => ({ ...syllable, line: index })))
    .filter(({ startMs, endMs }) => endMs > startMs)
    .sort((a, b) => a.startMs - b.startMs);

  const targets: Target[] = [];
  let rest: Target["rest"] = null;
  let quietFrom = Math.round(chart.startMs / FRAME_MS);
  syllables.forEach((syllable, i) => {
    const startMs = Math.max(syllable.startMs, chart.startMs, 0);
    const endMs = Math.min(syllable.endMs, syllables[i + 1]?.startMs ?? Infinity, chart.endMs ?? Infinity);
    if (endMs <= startMs || (syllable.kind === "free" && !onTiming)) return;
    const from = Math.round(startMs / FRAME_MS);
    const to = Math.max(from + 1, Math.round(endMs / FRAME_MS));
    if (onTiming) rest = restBetween(quietFrom, from) ?? rest;
    quietFrom = to + REST_AFTER_FRAMES;
    const golden = isGolden(syllable);
    const weight = (endMs - startMs) * (golden ? 2 : 1);
    targets.push({ from, to, midi: syllable.midi, weight, golden, line: syllable.line, rest });
  });
  return targets;
}

function isGolden({ kind }: Syllable): boolean {
  return kind === "golden" || kind === "goldenRap";
}

function restBetween(quietFrom: number, nextWord: number): Target["rest"] {
  const to = nextWord - REST_BEFORE_FRAMES;
  return to - quietFrom < REST_FRAMES.least ? null : { from: Math.max(quietFrom, to - REST_FRAMES.most), to };
}
