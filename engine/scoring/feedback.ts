import type { PitchTrack } from "../pitch/pitch_track.ts";
import { semitonesOff } from "./credit.ts";
import type { Feedback } from "./result.ts";
import type { Target } from "./targets.ts";

/** Fewer notes than this say nothing of a singer. */
const LEAST_NOTES = 3;
/** A note is measured if it was sung for this many frames. */
const LEAST_FRAMES = 6;
/** In semitones: from what counts as dead on to what counts for nothing. */
const PITCH = { best: 0.15, worst: 1.5 };
const WOBBLE = { best: 0.05, worst: 0.6 };
/** A note further off than this was another note, and says nothing of a tendency. */
const SAME_NOTE = 1.5;
const TENDENCY_CENTS = 15;
/** A note's start is looked for this many frames either way, and is on time within this many. */
const ONSET = { reach: 25, onTime: 10 };
/** Pitch is averaged over one cycle of a usual vibrato, which is no fault. */
const VIBRATO_FRAMES = 18;

/** A target with the frames of the take that it lies on. */
export interface PlacedTarget {
  target: Target;
  shift: number;
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function grade(value: number, { best, worst }: { best: number; worst: number }): number {
  return Math.max(0, Math.min(1, (worst - value) / (worst - best)));
}

function shareOf(grades: number[]): number | null {
  return grades.length < LEAST_NOTES ? null : Math.round(100 * mean(grades)) / 100;
}

/** How far the middle of a held note strays from its own centre. Null for a short one. */
function wobble(sung: number[]): number | null {
  const centre = quantile(sung, 0.5), edge = Math.round(sung.length / 6);
  const middle = sung.slice(edge, sung.length - edge).map((midi) => semitonesOff(midi, centre));
  if (middle.length < VIBRATO_FRAMES + LEAST_FRAMES) return null;
  const smooth = middle.slice(VIBRATO_FRAMES - 1).map((_, i) => mean(middle.slice(i, i + VIBRATO_FRAMES)));
  const level = mean(smooth);
  return Math.sqrt(mean(smooth.map((off) => (off - level) ** 2)));
}

/** Whether the voice arrived at the pitch that it then held when the note began. Null where no arrival can be heard. */
function onTime(track: PitchTrack, from: number, held: number | null): boolean | null {
  const isThere = (frame: number): boolean =>
    held === null ? track.isVoiced(frame) : Math.abs(semitonesOff(track.midiAt(frame), held)) < 1;
  let always = true;
  for (let off = -ONSET.reach; off <= ONSET.reach; off++) {
    always &&= isThere(from + off);
    if (Math.abs(off) <= ONSET.onTime && isThere(from + off) && !isThere(from + off - 1)) return true;
  }
  // A note that goes on from the one before at the same pitch has no start to hear.
  return always || (isThere(from - ONSET.reach) && isThere(from)) ? null : false;
}

/** Says what a singer did well and less well. Null if they hardly sang. */
export function feedbackFor(targets: PlacedTarget[], track: PitchTrack): Feedback | null {
  const notes = targets.flatMap(({ target, shift }) => {
    const from = target.from + shift;
    const sung = [...track.midi.subarray(from, Math.min(track.length, target.to + shift))].filter((midi) => midi > 0);
    if (sung.length < LEAST_FRAMES) return [];
    const held = quantile(sung, 0.5), pitched = target.midi !== null;
    const off = pitched ? semitonesOff(held, target.midi!) : null;
    return [{ held, off, wobble: pitched ? wobble(sung) : null, onTime: onTime(track, from, pitched ? held : null) }];
  });
  if (notes.length < LEAST_NOTES) return null;

  const offs = notes.flatMap(({ off }) => off ?? []), slight = offs.filter((off) => Math.abs(off) < SAME_NOTE);
  const offsetCents = slight.length < LEAST_NOTES ? null : Math.round(100 * quantile(slight, 0.5)) || 0;
  const held = notes.map(({ held }) => held);
  return {
    pitch: shareOf(offs.map((off) => grade(Math.abs(off), PITCH))),
    timing: shareOf(notes.flatMap(({ onTime }) => onTime === null ? [] : Number(onTime))),
    steadiness: shareOf(notes.flatMap(({ wobble }) => wobble === null ? [] : grade(wobble, WOBBLE))),
    offsetCents,
    tendency: offsetCents === null
      ? null
      : Math.abs(offsetCents) < TENDENCY_CENTS
      ? "centred"
      : offsetCents > 0
      ? "sharp"
      : "flat",
    // The furthest few notes are left out, as one may be a squeak or a slip of an octave.
    range: { lowMidi: Math.round(quantile(held, 0.02)), highMidi: Math.round(quantile(held, 0.98)) },
  };
}
