import type { PitchTrack } from "../pitch/pitch_track.ts";
import { QUIETER_DB, REACH, VoiceMatch } from "./voice_match.ts";

/** A verdict covers this many frames. */
const SLICE = 20;
/** The frames that another microphone's audio is given to arrive. */
const PATIENCE = 30;
const READ_AHEAD_SLICES = 30;

/** The mean level of the voice around a slice. NaN if there is none. */
function voiceLevel(track: PitchTrack, from: number): number {
  let total = 0, count = 0;
  for (let frame = from - 2 * REACH; frame < from + SLICE + REACH; frame += 4) {
    if (!track.isVoiced(frame)) continue;
    total += track.levelDb[frame];
    count++;
  }
  return total / count;
}

/** Tells where a microphone is only overhearing the singer of another, about a second after the fact. */
export class Crosstalk {
  readonly #matches: VoiceMatch[];
  /** For each slice: 1 if its voice is borrowed, −1 if it is the microphone's own, 0 if it has none. */
  readonly #verdicts: number[] = [];
  /** What is assumed of the slices that are not yet judged. */
  #lately = -1;

  constructor(private readonly own: PitchTrack, others: PitchTrack[]) {
    this.#matches = others.map((other) => new VoiceMatch(own, other));
  }

  addOther(other: PitchTrack): void {
    this.#matches.push(new VoiceMatch(this.own, other));
  }

  isOwn(from: number, to: number): boolean {
    let borrowed = 0;
    for (let slice = Math.floor(from / SLICE); slice * SLICE < to; slice++) {
      borrowed += this.#verdicts[slice] ?? this.#lately;
    }
    return borrowed <= 0;
  }

  /** Judges the slices that are due. True if a verdict is not what had been assumed. */
  update(): boolean {
    return this.#judgeUntil(this.own.length - SLICE - REACH - PATIENCE);
  }

  /** Judges a whole take. It reads ahead first, so that the first notes have as much evidence as the others. */
  judgeAll(): void {
    for (let from = 0, sung = 0; from < this.own.length && sung < READ_AHEAD_SLICES; from += SLICE) {
      if (this.#judge(from) !== 0) sung++;
    }
    this.#judgeUntil(this.own.length);
  }

  #judgeUntil(due: number): boolean {
    let changed = false;
    for (let from = this.#verdicts.length * SLICE; from < due; from += SLICE) {
      const verdict = this.#matches.length ? this.#judge(from) : -1;
      this.#verdicts.push(verdict);
      if (verdict === 0 || verdict === this.#lately) continue;
      this.#lately = verdict;
      changed = true;
    }
    return changed;
  }

  #judge(from: number): number {
    const voiced: number[] = [];
    for (let frame = from; frame < from + SLICE; frame++) if (this.own.isVoiced(frame)) voiced.push(frame);
    if (voiced.length === 0) return 0;
    const levelDb = voiceLevel(this.own, from);
    const louder = this.#matches.filter(({ other }) => voiceLevel(other, from) - levelDb > QUIETER_DB / 2);
    // Every match gathers its evidence, whatever the others find.
    return louder.filter((match) => match.isSameVoice(voiced)).length ? 1 : -1;
  }
}
