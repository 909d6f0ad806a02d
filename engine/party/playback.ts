import { DescantError } from "../errors.ts";
import { MAX_DELAY_MS } from "../scoring/result.ts";
import type { Chart } from "../scoring/targets.ts";
import { type Song, sungSpan } from "../song/song.ts";
import { COUNTDOWN_MS } from "./countdown.ts";
import type { StagePosition } from "./live_messages.ts";
import { SongClock } from "./song_clock.ts";
import type { PerformanceState } from "./views.ts";

/** Time for the stage to hear of a change and start its sound on the dot. */
const NOTICE_MS = 300;
/** A resumed song goes back this far, so that the singers find their place. What was heard once is not heard again. */
const RESUME_REWIND_MS = 2000;
/** Skipping the intro leaves this much of it, and is not offered to save less than this. */
const INTRO = { leftMs: 4000, worthMs: 3000 };
/** A song without timed words lasts until a stage has had time to tell its length, and is sung near its end. */
const WORDLESS = { leastMs: 4000, sungShare: 0.85 };
/** After the last sound, time for its packets to come in. */
const IN_FLIGHT_MS = 250;

/** Where a performance is in its song, from the countdown to the end. It is handed the host's time. */
export class Playback {
  readonly clock: SongClock;
  readonly startMs: number;
  readonly introEndMs: number | null;
  /** Null where no words are timed. */
  readonly #words: { startMs: number; endMs: number } | null;
  /** The song lasts this long whatever its audio does. */
  readonly #leastMs: number;
  /** The length that the file states, which serves until the audio has been decoded, or if it cannot be. */
  readonly #statedMs: number;
  readonly #trimMs: number;
  readonly #countdownEndsMs: number;
  /** Null for a song without audio; Infinity until its length is known. */
  #audioMs: number | null;
  #furthestMs = 0;

  constructor(chart: Chart & Pick<Song, "durationMs">, hasAudio: boolean, nowMs: number) {
    const span = sungSpan(chart);
    this.startMs = Math.max(0, chart.startMs);
    this.#countdownEndsMs = nowMs + COUNTDOWN_MS;
    this.clock = new SongClock(this.startMs, this.#countdownEndsMs);
    const introEndMs = (span?.startMs ?? 0) - INTRO.leftMs;
    this.introEndMs = introEndMs - this.startMs >= INTRO.worthMs ? introEndMs : null;
    this.#words = span;
    this.#leastMs = span?.endMs ?? this.startMs + WORDLESS.leastMs;
    this.#trimMs = chart.endMs ?? Infinity;
    this.#audioMs = hasAudio ? Infinity : null;
    this.#statedMs = chart.durationMs ?? 0;
  }

  /** A chart that is longer than its audio is sung to its last word. */
  get endMs(): number {
    const audioMs = this.#audioMs === Infinity ? null : this.#audioMs;
    return Math.max(this.#leastMs, Math.min(this.#trimMs, audioMs ?? this.#statedMs));
  }

  /** Null if the audio's length cannot be found. */
  setAudioLength(audioMs: number | null): void {
    this.#audioMs = audioMs;
  }

  state(nowMs: number): PerformanceState {
    if (!this.clock.view.running) return "paused";
    return this.clock.view.epoch === 0 && nowMs < this.#countdownEndsMs ? "countdown" : "singing";
  }

  /** True once the music has ended, and the last word has had time to arrive from the slowest microphone. */
  hasRunOut(nowMs: number): boolean {
    const lastSoundMs = Math.max(this.endMs, this.#leastMs + MAX_DELAY_MS);
    return this.#audioMs !== Infinity && this.clock.songMs(nowMs) >= lastSoundMs + IN_FLIGHT_MS;
  }

  /** How far the song has got, and what that makes of it if it ends now. Stopped before half way, it is a skip. */
  outcome(nowMs: number): { state: PerformanceState; reachedMs: number; wasTurn: boolean } {
    const reachedMs = Math.max(this.#furthestMs, this.clock.songMs(nowMs));
    const { startMs, endMs } = this.#words ?? { startMs: this.startMs, endMs: WORDLESS.sungShare * this.endMs };
    const finished = reachedMs >= endMs && this.state(nowMs) !== "countdown";
    const wasTurn = finished || reachedMs > (startMs + endMs) / 2;
    return { state: finished ? "finished" : "interrupted", reachedMs: Math.min(reachedMs, this.endMs), wasTurn };
  }

  /** Takes the stage's word for where the sound is, and for its length if that is not known. True on a change. */
  follow(position: StagePosition): boolean {
    const learnt = this.#audioMs === null && position.audioMs !== undefined;
    if (learnt) this.#audioMs = position.audioMs!;
    return this.clock.follow(position) || learnt;
  }

  pause(nowMs: number): void {
    if (!this.clock.view.running) return;
    this.clock.pause(nowMs);
    this.#furthestMs = Math.max(this.#furthestMs, this.clock.view.songMs);
  }

  resume(nowMs: number): void {
    if (this.clock.view.running) return;
    this.clock.play(Math.max(this.startMs, this.#furthestMs - RESUME_REWIND_MS), nowMs + NOTICE_MS);
  }

  skipIntro(nowMs: number): void {
    if (this.introEndMs === null || this.clock.songMs(nowMs + NOTICE_MS) >= this.introEndMs) {
      throw new DescantError("conflict", "There is no intro left to skip");
    }
    // The sound stops at once, so the microphones must not be laid on the song until it starts again.
    this.pause(nowMs);
    this.clock.play(this.introEndMs, nowMs + NOTICE_MS);
  }
}
