import { FRAME_MS, type PitchTrack } from "../pitch/pitch_track.ts";
import { semitonesOff } from "./credit.ts";
import { MAX_DELAY_MS } from "./result.ts";
import type { Target } from "./targets.ts";

const SHIFTS = MAX_DELAY_MS / FRAME_MS + 1;
/** A frame fits by 1 within half a semitone of its note and by 0 from two away; any voice at all adds a little. */
const NEAR = { full: 0.5, none: 2 };
const VOICE = 0.4;
/** The fit, in frames, that another delay must gain before the singing is taken to have jumped to it. */
const JUMP_COST = 200;

/**
 * A search always finds some delay at which a wrong tune fits a little better, so it counts only on proof, and the
 * fewer the notes the stronger the proof. Either the pitches agree far better than by chance (about 0.2), or the voice
 * starts and stops with the notes.
 */
const PITCH_PROOF = { base: 0.4, perNote: 0.6 };
const RHYTHM_PROOF_FRAMES = 25;

/** One target's fit at each shift, and the best way to have arrived at each. */
interface Column {
  target: Target;
  near: Float32Array;
  voiced: Float32Array;
  jumped: Uint8Array;
  jumpFrom: number;
}

/** Finds a microphone's delay from how the singing fits the chart, for when it does not hear the music. */
export class DelayFit {
  readonly #columns: Column[] = [];
  readonly #totals = new Float64Array(SHIFTS);
  #shifts = new Map<Target, number>();
  #latest: number | null = null;

  constructor(private readonly targets: Target[], private readonly track: PitchTrack) {}

  /** In frames. Null without proof. */
  shiftAt(target?: Target): number | null {
    return (target && this.#shifts.get(target)) ?? this.#latest;
  }

  /** Takes in the targets that have been heard at every shift, or at the end all that were begun. True on a change. */
  update(ended: boolean): boolean {
    const before = this.#columns.length;
    for (let next = this.targets.at(before); next; next = this.targets.at(this.#columns.length)) {
      if ((ended ? next.from : next.to + SHIFTS) > this.track.length) break;
      this.#add(next);
    }
    if (this.#columns.length === before) return false;
    const shifts = this.#bestPath();
    const latest = shifts.get(this.#columns.at(-1)!.target) ?? null;
    const changed = latest !== this.#latest || [...shifts].some(([target, shift]) => this.shiftAt(target) !== shift);
    this.#shifts = shifts;
    this.#latest = latest;
    return changed;
  }

  #add(target: Target): void {
    const { track } = this, length = target.to - target.from;
    const near = slidingSums(length, (i) => {
      const midi = track.midiAt(target.from + i);
      if (target.midi === null || Number.isNaN(midi)) return 0;
      return Math.max(
        0,
        Math.min(1, (NEAR.none - Math.abs(semitonesOff(midi, target.midi))) / (NEAR.none - NEAR.full)),
      );
    });
    const voiced = slidingSums(length, (i) => track.isVoiced(target.from + i) ? 1 : 0);
    const totals = this.#totals, jumpFrom = middleOfBest(totals), afterJump = totals[jumpFrom] - JUMP_COST;
    const jumped = new Uint8Array(SHIFTS);
    for (let shift = 0; shift < SHIFTS; shift++) {
      jumped[shift] = afterJump > totals[shift] ? 1 : 0;
      totals[shift] = Math.max(afterJump, totals[shift]) + near[shift] +
        (target.midi === null ? 1 : VOICE) * voiced[shift];
    }
    this.#columns.push({ target, near, voiced, jumped, jumpFrom });
  }

  /** Empty without proof. */
  #bestPath(): Map<Target, number> {
    const path = new Map<Target, number>();
    let near = 0, pitchedVoice = 0, rhythm = 0, sung = 0;
    for (let i = this.#columns.length - 1, shift = middleOfBest(this.#totals); i >= 0; i--) {
      const column = this.#columns[i], voiced = column.voiced[shift];
      path.set(column.target, shift);
      near += column.near[shift];
      if (column.target.midi !== null) pitchedVoice += voiced;
      rhythm += voiced - column.voiced[SHIFTS];
      if (column.voiced[SHIFTS] > 0) sung++;
      if (column.jumped[shift]) shift = column.jumpFrom;
    }
    const proved = near / pitchedVoice > PITCH_PROOF.base + PITCH_PROOF.perNote / Math.sqrt(sung) ||
      rhythm > RHYTHM_PROOF_FRAMES * Math.sqrt(sung);
    return proved ? path : new Map();
  }
}

/** The sum of so many values from each shift on, and after those their mean. */
function slidingSums(length: number, valueAt: (index: number) => number): Float32Array {
  const sums = new Float32Array(SHIFTS + 1);
  let sum = 0, all = 0;
  for (let i = 0; i < length; i++) sum += valueAt(i);
  for (let shift = 0; shift < SHIFTS; shift++) {
    all += sums[shift] = sum;
    sum += valueAt(shift + length) - valueAt(shift);
  }
  sums[SHIFTS] = all / SHIFTS;
  return sums;
}

/** A singer who holds notes beyond their ends fits a run of shifts equally well. */
function middleOfBest(totals: Float64Array): number {
  const best = Math.max(...totals), first = totals.indexOf(best);
  let last = first;
  while (totals[last + 1] === best) last++;
  return (first + last) >> 1;
}
