import type { PitchTrack } from "../pitch/pitch_track.ts";
import type { Line } from "../song/song.ts";
import { creditFor, GRACE_FRAMES } from "./credit.ts";
import { type LineResult, MAX_SCORE, type Score } from "./result.ts";
import type { Target } from "./targets.ts";

const LINE_BONUS = 1000;
const NOTE_POINTS = MAX_SCORE - LINE_BONUS;

export type Points = Omit<Score, "delayMs" | "delaySource" | "feedback">;

export interface JudgeOptions {
  targets: Target[];
  lines: Line[];
  track: PitchTrack;
  /** In semitones. */
  tolerance: number;
  /** The microphone's delay at a target, in frames. */
  shiftAt(target: Target): number;
  /** False where the voice in these frames of the take is another microphone's singer. */
  isOwn(from: number, to: number): boolean;
}

interface LineTally {
  weight: number;
  earned: number;
  waiting: number;
}

/** Adds up one singer's points as their track grows. When the delay changes, a new judge goes over the song again. */
export class Judge {
  readonly #options: JudgeOptions;
  readonly #tallies = new Map<number, LineTally>();
  readonly #pointsPerWeight: number;
  readonly #lines: LineResult[] = [];
  #next = 0;
  #plain = 0;
  #golden = 0;
  #bonus = 0;

  constructor(options: JudgeOptions) {
    this.#options = options;
    let weight = 0;
    for (const target of options.targets) {
      const tally = this.#tallies.get(target.line) ?? { weight: 0, earned: 0, waiting: 0 };
      this.#tallies.set(target.line, { ...tally, weight: tally.weight + target.weight, waiting: tally.waiting + 1 });
      weight += target.weight;
    }
    this.#pointsPerWeight = weight && NOTE_POINTS / weight;
  }

  /** The points so far, with those of the note being sung. */
  points(): Points {
    const { targets, track, shiftAt } = this.#options;
    this.#closeWhile((target) => target.to + shiftAt(target) + GRACE_FRAMES <= track.length);
    const open = targets.at(this.#next);
    const openPoints = open ? this.#earned(open) * this.#pointsPerWeight : 0;
    const total = Math.round(this.#plain + this.#golden + this.#bonus + openPoints);
    const goldenPoints = Math.min(total, Math.round(this.#golden + (open?.golden ? openPoints : 0)));
    const lineBonus = Math.min(total - goldenPoints, Math.round(this.#bonus));
    return { total, notePoints: total - goldenPoints - lineBonus, goldenPoints, lineBonus, lines: this.#lines };
  }

  /** No more will be heard: closes the line that had begun, and leaves the later ones out. */
  end(): void {
    const { targets, track, shiftAt } = this.#options;
    const begun = new Set(
      targets.filter((target) => target.from + shiftAt(target) < track.length).map(({ line }) => line),
    );
    this.#closeWhile(({ line }) => begun.has(line));
  }

  #earned(target: Target): number {
    const { track, shiftAt, isOwn, tolerance } = this.#options;
    const shift = shiftAt(target);
    return isOwn(target.from + shift, target.to + shift)
      ? target.weight * creditFor(target, track, shift, tolerance)
      : 0;
  }

  #closeWhile(isOver: (target: Target) => boolean): void {
    const { targets } = this.#options;
    while (this.#next < targets.length && isOver(targets[this.#next])) {
      const target = targets[this.#next++];
      const earned = this.#earned(target);
      if (target.golden) this.#golden += earned * this.#pointsPerWeight;
      else this.#plain += earned * this.#pointsPerWeight;
      const tally = this.#tallies.get(target.line)!;
      tally.earned += earned;
      if (--tally.waiting === 0) this.#closeLine(target.line, tally);
    }
  }

  #closeLine(line: number, { earned, weight }: LineTally): void {
    const accuracy = earned / weight;
    const bonus = accuracy * LINE_BONUS / this.#tallies.size;
    this.#bonus += bonus;
    const { startMs, text } = this.#options.lines[line];
    const points = Math.round(earned * this.#pointsPerWeight + bonus);
    this.#lines.push({
      line,
      startMs: Math.round(startMs),
      text,
      accuracy: Math.round(accuracy * 1000) / 1000,
      points,
    });
  }
}
