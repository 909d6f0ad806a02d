import type { Backing } from "../pitch/backing.ts";
import type { DetectorName } from "../pitch/detector.ts";
import { Listener } from "../pitch/listener.ts";
import { FRAME_MS, PitchTrack } from "../pitch/pitch_track.ts";
import { sungSpan } from "../song/song.ts";
import { isHit } from "./credit.ts";
import { Crosstalk } from "./crosstalk.ts";
import { Delay } from "./delay.ts";
import { type Difficulty, TOLERANCE } from "./difficulty.ts";
import { feedbackFor } from "./feedback.ts";
import { Judge } from "./judge.ts";
import type { Feedback, Score, Trail } from "./result.ts";
import { type Chart, type Target, targetsOf } from "./targets.ts";

/** Listening goes on this long after the last word: past the longest delay, and a note that is held on. */
const LISTEN_ON_MS = 3000;

export interface ChainOptions {
  chart: Chart;
  voice: number;
  /** When the microphone is passed, the lines of that voice that are this singer's. They have their own 10,000. */
  onlyLines?: number[];
  difficulty: Difficulty;
  detector: DetectorName;
  /** A delay set by the user, which is then used in place of the measured one. */
  givenDelayMs: number | null;
  /** The delay of the microphone's last song, used until this one's is known. */
  rememberedDelayMs: number | null;
}

/** A track long enough for one take of a chart. */
export function trackFor(chart: Chart): PitchTrack {
  return PitchTrack.withCapacity(((sungSpan(chart)?.endMs ?? 0) + LISTEN_ON_MS) / FRAME_MS);
}

/** One singer's scoring chain. The same samples give the same final score, however they are cut into pieces. */
export class ScoringChain {
  readonly #options: ChainOptions;
  readonly #targets: Target[];
  readonly #listener: Listener;
  readonly #delay: Delay;
  readonly #others: PitchTrack[] = [];
  #crosstalk: Crosstalk;
  #judge: Judge;
  #judgedRevision = 0;
  #final: { feedback: Feedback | null } | null = null;
  #trailFrom = 0;

  constructor(options: ChainOptions, readonly track: PitchTrack = trackFor(options.chart)) {
    this.#options = options;
    this.#targets = targetsOf(options.chart, options.voice).filter(({ line }) =>
      options.onlyLines?.includes(line) ?? true
    );
    this.#listener = new Listener(track, options.detector);
    this.#delay = new Delay(this.#targets, this.#listener, options.givenDelayMs, options.rememberedDelayMs);
    this.#crosstalk = new Crosstalk(track, []);
    this.#judge = this.#newJudge();
  }

  setBacking(backing: Backing): void {
    this.#listener.setBacking(backing);
  }

  /** Makes known another microphone in the same room. */
  addOther(track: PitchTrack): void {
    this.#others.push(track);
    this.#crosstalk.addOther(track);
  }

  setGivenDelay(delayMs: number | null): void {
    this.#delay.givenMs = delayMs;
    this.#judge = this.#newJudge();
  }

  /** The next samples of the microphone, the first of all being at song time 0. */
  push(samples: Int16Array): void {
    this.#listener.push(samples);
  }

  /** There are no more samples. */
  end(): void {
    this.#listener.end();
  }

  /** Judges the whole take afresh, once this chain and all the others in the room have ended. */
  settle(): void {
    this.#delay.end();
    this.#crosstalk = new Crosstalk(this.track, this.#others);
    this.#crosstalk.judgeAll();
    this.#judge = this.#newJudge();
    this.#judge.end();
    const own = this.#targets.map((target) => ({ target, shift: this.#delay.shiftAt(target) }))
      .filter(({ target, shift }) => this.#crosstalk.isOwn(target.from + shift, target.to + shift));
    this.#final = { feedback: feedbackFor(own, this.track) };
  }

  /** The score so far. Earlier notes are judged again whenever more has been learnt of them, so it can fall. */
  score(): Score {
    if (!this.#final) {
      const refitted = this.#delay.update(), overheard = this.#crosstalk.update();
      if (refitted || overheard || this.#judgedRevision !== this.#listener.revision) this.#judge = this.#newJudge();
    }
    return { ...this.#judge.points(), ...this.#delay.latest(), feedback: this.#final?.feedback ?? null };
  }

  /** What has been heard since the last call, or the end of it. */
  takeTrail(maxFrames: number): Trail {
    const { track } = this, tolerance = TOLERANCE[this.#options.difficulty];
    const shift = Math.round(this.#delay.latest().delayMs / FRAME_MS);
    const from = Math.max(this.#trailFrom, track.written - maxFrames);
    const trail: Trail = { startMs: (from - shift) * FRAME_MS, midi: [], hit: [] };
    let next = this.#targets.findIndex(({ to }) => to > from - shift);
    for (let frame = from; frame < track.written; frame++) {
      while (this.#targets[next]?.to <= frame - shift) next++;
      const target: Target | undefined = this.#targets[next], midi = track.midi[frame];
      const onNote = target && target.from <= frame - shift && isHit(midi, target, tolerance);
      trail.midi.push(Number.isNaN(midi) ? null : Math.round(midi * 100) / 100);
      trail.hit.push(onNote && this.#crosstalk.isOwn(frame, frame + 1) ? 1 : 0);
    }
    this.#trailFrom = Math.max(from, track.written);
    return trail;
  }

  #newJudge(): Judge {
    const { chart, voice, difficulty } = this.#options;
    this.#judgedRevision = this.#listener.revision;
    return new Judge({
      targets: this.#targets,
      lines: chart.voices[voice]?.lines ?? [],
      track: this.track,
      tolerance: TOLERANCE[difficulty],
      shiftAt: (target) => this.#delay.shiftAt(target),
      isOwn: (from, to) => this.#crosstalk.isOwn(from, to),
    });
  }
}
