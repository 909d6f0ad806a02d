import { Listener } from "../pitch/listener.ts";
import { FRAME_MS } from "../pitch/pitch_track.ts";
import { isHit } from "./credit.ts";
import { type Difficulty, TOLERANCE } from "./difficulty.ts";
import { Judge } from "./judge.ts";
import type { Score, Trail } from "./result.ts";
import { type Chart, type Target, targetsOf } from "./targets.ts";

export interface ChainOptions {
  chart: Chart;
  voice: number;
  difficulty: Difficulty;
  /** A delay set by the user, which is then not measured. */
  givenDelayMs: number | null;
  /** The delay of the microphone's last song, used until this one's is known. */
  rememberedDelayMs: number | null;
}

/** One singer's scoring chain. The same samples give the same score, however they are cut into pieces. */
export class ScoringChain {
  readonly #listener = new Listener();
  readonly #options: ChainOptions;
  readonly #targets: Target[];
  #judge: Judge;
  #trailFrom = 0;
  #trailTarget = 0;

  constructor(options: ChainOptions) {
    this.#options = { ...options };
    this.#targets = targetsOf(options.chart, options.voice);
    this.#judge = this.#newJudge();
  }

  /** The next samples of the microphone, the first of all being at song time 0. */
  push(samples: Int16Array): void {
    this.#listener.push(samples);
  }

  end(): void {
    this.#listener.end();
    this.#judge.end();
  }

  setGivenDelay(delayMs: number | null): void {
    this.#options.givenDelayMs = delayMs;
    this.#judge = this.#newJudge();
  }

  score(): Score {
    const delaySource = this.#options.givenDelayMs === null ? "assumed" : "given";
    return { ...this.#judge.points(), delayMs: this.#delayMs(), delaySource };
  }

  /** What has been heard since the last call, or the end of it. */
  takeTrail(maxFrames: number): Trail {
    const { track } = this.#listener;
    const shift = Math.round(this.#delayMs() / FRAME_MS);
    const from = Math.max(this.#trailFrom, track.length - maxFrames);
    const trail: Trail = { startMs: (from - shift) * FRAME_MS, midi: [], hit: [] };
    for (let frame = from; frame < track.length; frame++) {
      while (this.#targets[this.#trailTarget]?.to <= frame - shift) this.#trailTarget++;
      const target = this.#targets.at(this.#trailTarget);
      const midi = track.midiAt(frame);
      trail.midi.push(Number.isNaN(midi) ? null : Math.round(midi * 100) / 100);
      const onNote = target && target.from <= frame - shift && isHit(midi, target, TOLERANCE[this.#options.difficulty]);
      trail.hit.push(onNote ? 1 : 0);
    }
    this.#trailFrom = track.length;
    return trail;
  }

  #delayMs(): number {
    return this.#options.givenDelayMs ?? this.#options.rememberedDelayMs ?? 0;
  }

  #newJudge(): Judge {
    const { chart, voice, difficulty } = this.#options;
    const shift = Math.round(this.#delayMs() / FRAME_MS);
    return new Judge({
      targets: this.#targets,
      lines: chart.voices[voice]?.lines ?? [],
      track: this.#listener.track,
      tolerance: TOLERANCE[difficulty],
      shiftAt: () => shift,
    });
  }
}
