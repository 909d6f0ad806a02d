import type { PitchTrack } from "./pitch_track.ts";

/** The latest 10 s are looked at, a frame in every few. */
const FRAMES = 1000;
const STRIDE = 5;
/** A voice this far below the music begins to lose notes. */
const DROWNED_DB = 10;
/** With a voice in less than this share of the frames, it is drowned only if the music is about to overload the input. */
const LEAST_VOICE = 0.1;
const DEAFENING_DB = -16;

/** True if the microphone has lately heard the music so much louder than its singer that the score suffers. */
export function isDrowned(track: PitchTrack): boolean {
  if (track.length < FRAMES / 2) return false;
  let frames = 0, voiced = 0, under = 0, deafening = 0;
  for (let frame = Math.max(0, track.length - FRAMES); frame < track.length; frame += STRIDE, frames++) {
    if (track.musicDb[frame] > DEAFENING_DB) deafening++;
    if (!track.isVoiced(frame)) continue;
    voiced++;
    if (track.musicDb[frame] - track.levelDb[frame] > DROWNED_DB) under++;
  }
  return voiced >= LEAST_VOICE * frames ? under > voiced / 2 : deafening > frames / 2;
}
