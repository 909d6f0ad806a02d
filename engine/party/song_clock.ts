import { type ClockView, songTimeAt } from "./views.ts";

/**
 * The clock lets the stage be this far off before it follows. Each step puts a seam in the recordings, and an error
 * this small is measured away as part of each microphone's delay.
 */
const SLACK_MS = 30;

/** How host time maps to song time, from one moment until the next segment's. */
export interface ClockSegment {
  fromHostMs: number;
  /** The host time at which song time would be 0. Null while the song stands still. */
  songZeroHostMs: number | null;
}

/** Song time on the host's clock, with its history, by which audio that comes late is still placed rightly. */
export class SongClock {
  readonly segments: ClockSegment[];
  #view: ClockView;

  constructor(songMs: number, atHostMs: number) {
    this.#view = { songMs, atHostMs, running: true, epoch: 0 };
    this.segments = [{ fromHostMs: -Infinity, songZeroHostMs: atHostMs - songMs }];
  }

  get view(): ClockView {
    return this.#view;
  }

  /** Where the song is, or where it is about to begin. */
  songMs(hostMs: number): number {
    return Math.max(this.#view.songMs, songTimeAt(this.#view, hostMs));
  }

  pause(hostMs: number): void {
    this.#set({ songMs: this.songMs(hostMs), atHostMs: hostMs, running: false, epoch: this.#view.epoch + 1 });
  }

  play(songMs: number, atHostMs: number): void {
    this.#set({ songMs, atHostMs, running: true, epoch: this.#view.epoch + 1 });
  }

  /** Takes the stage's word for where the sound is. True if the clock moved. */
  follow({ epoch, songMs, hostMs }: { epoch: number; songMs: number; hostMs: number }): boolean {
    const view = this.#view;
    if (epoch !== view.epoch || !view.running || hostMs < view.atHostMs) return false;
    if (Math.abs(songMs - songTimeAt(view, hostMs)) <= SLACK_MS) return false;
    this.#set({ ...view, songMs, atHostMs: hostMs });
    return true;
  }

  #set(view: ClockView): void {
    this.#view = view;
    this.segments.push({
      fromHostMs: view.atHostMs,
      songZeroHostMs: view.running ? view.atHostMs - view.songMs : null,
    });
  }
}
