/** How much of one target a singer earned, from 0 to 1. */

import type { PitchTrack } from "../pitch/pitch_track.ts";
import type { Target } from "./targets.ts";

/** Frames that a note may be taken early or late. */
export const GRACE_FRAMES = 2;
/** Frames of each note that need not be hit: a consonant, or the slide from the note before. */
const ONSET_FRAMES = 4;
/**
 * The share of a note that must be hit for it to begin to count, and to count in full. Any voice is within
 * reach of the note a quarter of the time by chance, which earns nothing; and a breath costs nothing.
 */
const NOTE_SHARE = { none: 0.35, full: 0.85 };
/** Speech is voiced for less of its time than singing is. */
const SPOKEN_SHARE = { none: 0.1, full: 0.5 };
/** The share of a rest that may be voiced for free, and at which the words after it earn nothing. */
const REST_SHARE = { none: 0.35, full: 0.85 };

/** A word begins with a rise in level of this much within this many frames, no earlier than this before its note. */
const ATTACK = { db: 6, frames: 8, leadFrames: 30 };
/** Pitches are compared one cycle of a usual vibrato apart. */
const NEW_NOTE = { semitones: 0.9, afterFrames: 18, heldFrames: 10 };

function ramp(value: number, { none, full }: { none: number; full: number }): number {
  return Math.max(0, Math.min(1, (value - none) / (full - none)));
}

/** From a note to a sung pitch in semitones, from −6 to 6, as octaves are ignored. NaN for no voice. */
export function semitonesOff(sung: number, note: number): number {
  return sung - note - 12 * Math.round((sung - note) / 12);
}

export function isHit(sung: number, target: Target, tolerance: number): boolean {
  return target.midi === null ? !Number.isNaN(sung) : Math.abs(semitonesOff(sung, target.midi)) <= tolerance;
}

/** `shift` is the microphone's delay in frames. Frames not yet heard count as missed, so the credit only rises. */
export function creditFor(target: Target, track: PitchTrack, shift: number, tolerance: number): number {
  const from = target.from + shift, to = target.to + shift;
  let hits = 0;
  for (let frame = from - GRACE_FRAMES; frame < to + GRACE_FRAMES; frame++) {
    if (isHit(track.midiAt(frame), target, tolerance)) hits++;
  }
  const share = hits / Math.max(1, to - from - ONSET_FRAMES);
  if (target.midi !== null) return ramp(share, NOTE_SHARE);
  if (!hasAttack(track, from - ATTACK.leadFrames, to + GRACE_FRAMES)) return 0;
  const noisyRest = target.rest ? voicedShare(track, target.rest.from + shift, target.rest.to + shift) : 0;
  return ramp(share, SPOKEN_SHARE) * (1 - ramp(noisyRest, REST_SHARE));
}

/** Words have attacks, or when sung legato a change of note. A hum has neither. */
function hasAttack(track: PitchTrack, from: number, to: number): boolean {
  for (let frame = from; frame < to; frame++) {
    if (!track.isVoiced(frame)) continue;
    if (changesNote(track, frame)) return true;
    for (let before = frame - ATTACK.frames; before < frame; before++) {
      if (track.levelAt(frame) - track.levelAt(before) >= ATTACK.db && !track.dropouts.has(before)) return true;
    }
  }
  return false;
}

/** The pitch has left where it was for a while, and stayed away, which vibrato never does. */
function changesNote(track: PitchTrack, frame: number): boolean {
  for (let back = 0; back < NEW_NOTE.heldFrames; back++) {
    const moved = semitonesOff(track.midiAt(frame - back), track.midiAt(frame - back - NEW_NOTE.afterFrames));
    if (!(Math.abs(moved) >= NEW_NOTE.semitones)) return false;
  }
  return true;
}

function voicedShare(track: PitchTrack, from: number, to: number): number {
  let voiced = 0;
  for (let frame = from; frame < to; frame++) if (track.isVoiced(frame)) voiced++;
  return voiced / (to - from);
}
