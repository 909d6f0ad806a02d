import { FRAME_MS, type PitchTrack } from "../pitch/pitch_track.ts";
import { semitonesOff } from "./credit.ts";
import { MAX_DELAY_MS } from "./result.ts";

/** Two microphones' delays differ by up to this many frames, either way. */
export const REACH = MAX_DELAY_MS / FRAME_MS;
/** A voice belongs to the microphone that hears it this much louder. */
export const QUIETER_DB = 6.5;

/** Evidence fades over this many frames of voice. */
const MEMORY_FRAMES = 400;
/** Two voices on one note are within a semitone. Frames nearer than the other figure vote for their offset. */
const NEAR_SEMITONES = 1;
const VOTE_SEMITONES = 0.4;

/**
 * One voice in two microphones is within a tenth of a semitone of itself most of the time, even across a room; two
 * people in unison are for a third of it. The doubt is so many frames counted against a match, so that one note that
 * two people happen to sing alike proves nothing.
 */
const SAME = { semitones: 0.1, share: 0.55, doubtFrames: 40 };
/** It also wavers alike: over 40 ms, the two pitches' moves differ by little beside the moves themselves, or noise. */
const WAVER = { frames: 4, unlike: 0.55, noiseSemitones: 0.05 };
/** The frames at hand must agree too, more loosely, so that a singer who takes their turn counts at once. */
const NOW = { share: 0.25, quieterDb: 1 };

/** The frames with a voice; then, over those in which the other is near, their number and what was found in them. */
type Sums = Record<"frames" | "near" | "same" | "quieterDb" | "waver" | "unlikeWaver", number>;

function sumsOf(frames: number): Sums {
  return { frames, near: 0, same: 0, quieterDb: 0, waver: 0, unlikeWaver: 0 };
}

/** The evidence that one microphone is hearing another's singer. */
export class VoiceMatch {
  readonly #votes = new Float32Array(2 * REACH + 1);
  readonly #sums = sumsOf(0);
  #seen = 0;

  constructor(private readonly own: PitchTrack, readonly other: PitchTrack) {}

  /** Takes the next few frames that have a voice. */
  isSameVoice(voiced: number[]): boolean {
    const keep = Math.exp(-voiced.length / MEMORY_FRAMES), sums = this.#sums;
    const now = this.#compare(voiced, this.#vote(voiced, keep));
    for (const name of Object.keys(sums) as (keyof Sums)[]) sums[name] = keep * sums[name] + now[name];
    return sums.near >= NOW.share * sums.frames &&
      sums.same >= SAME.share * (sums.near + SAME.doubtFrames) &&
      sums.unlikeWaver <= WAVER.unlike * sums.waver + sums.near * WAVER.noiseSemitones ** 2 &&
      sums.quieterDb >= QUIETER_DB * sums.near &&
      now.near >= NOW.share * now.frames && now.quieterDb >= NOW.quieterDb * now.near;
  }

  #compare(voiced: number[], offset: number): Sums {
    const { own, other } = this;
    const sums = sumsOf(voiced.length);
    for (const frame of voiced) {
      const mine = own.midi[frame], theirs = other.midiAt(frame + offset), apart = Math.abs(semitonesOff(mine, theirs));
      if (!(apart <= NEAR_SEMITONES)) continue;
      sums.near++;
      if (apart <= SAME.semitones) sums.same++;
      sums.quieterDb += other.levelAt(frame + offset) - own.levelDb[frame];
      const myMove = mine - own.midiAt(frame - WAVER.frames);
      const theirMove = theirs - other.midiAt(frame + offset - WAVER.frames);
      if (!(Math.abs(myMove) < NEAR_SEMITONES && Math.abs(theirMove) < NEAR_SEMITONES)) continue;
      sums.waver += myMove ** 2 + theirMove ** 2;
      sums.unlikeWaver += (myMove - theirMove) ** 2;
    }
    return sums;
  }

  /** The offset at which the pitches have lately agreed best. Once it is settled, a few frames keep it up to date. */
  #vote(voiced: number[], keep: number): number {
    const { own, other } = this, votes = this.#votes, { length, midi } = other;
    const stride = this.#seen < MEMORY_FRAMES ? 1 : 5;
    this.#seen += voiced.length;
    for (let slot = 0; slot < votes.length; slot++) votes[slot] *= keep;
    for (let i = 0; i < voiced.length; i += stride) {
      const mine = own.midi[voiced[i]], first = voiced[i] - REACH, end = Math.min(length, first + votes.length);
      for (let frame = Math.max(0, first); frame < end; frame++) {
        const apart = Math.abs(mine - midi[frame]);
        if (apart < VOTE_SEMITONES) votes[frame - first] += stride * (VOTE_SEMITONES - apart);
      }
    }
    let best = 0;
    for (let slot = 1; slot < votes.length; slot++) if (votes[slot] > votes[best]) best = slot;
    return best - REACH;
  }
}
