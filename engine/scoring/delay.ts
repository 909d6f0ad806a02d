import type { Listener } from "../pitch/listener.ts";
import { FRAME_MS } from "../pitch/pitch_track.ts";
import { DelayFit } from "./delay_fit.ts";
import type { Score } from "./result.ts";
import type { Target } from "./targets.ts";

/** A microphone's delay, from the best source that there is: the user, the music, the singing, its last song. */
export class Delay {
  #fit: DelayFit;

  constructor(
    private readonly targets: Target[],
    private readonly listener: Listener,
    public givenMs: number | null,
    private readonly rememberedMs: number | null,
  ) {
    this.#fit = new DelayFit(targets, listener.track);
  }

  /** True if the fit of the singing has changed the delay. */
  update(): boolean {
    return this.givenMs === null && this.listener.delays.length === 0 && this.#fit.update(false);
  }

  /** Fits the whole take afresh, so that the result does not depend on when it was looked at. */
  end(): void {
    this.#fit = new DelayFit(this.#beforeMusic(), this.listener.track);
    this.#fit.update(true);
  }

  /** As it is now. */
  latest(): Pick<Score, "delayMs" | "delaySource"> {
    const music = this.listener.delays.at(-1), fitted = this.#fit.shiftAt();
    if (this.givenMs !== null) return { delayMs: this.givenMs, delaySource: "given" };
    if (music) return { delayMs: Math.max(0, Math.round(music.delayMs)), delaySource: "music" };
    if (fitted !== null) return { delayMs: fitted * FRAME_MS, delaySource: "singing" };
    return { delayMs: this.rememberedMs ?? 0, delaySource: this.rememberedMs === null ? "assumed" : "remembered" };
  }

  /** As it was at a target, in frames. */
  shiftAt(target: Target): number {
    if (this.givenMs !== null) return Math.round(this.givenMs / FRAME_MS);
    const { delays } = this.listener;
    const music = delays.findLast(({ fromFrame, delayMs }) => fromFrame <= target.from + delayMs / FRAME_MS);
    const fitted = music ? null : this.#fit.shiftAt(target);
    return fitted ?? Math.round(((music ?? delays.at(0))?.delayMs ?? this.rememberedMs ?? 0) / FRAME_MS);
  }

  #beforeMusic(): Target[] {
    const musicFrom = this.listener.delays.at(0)?.fromFrame ?? Infinity;
    return this.targets.filter(({ to }) => to < musicFrom);
  }
}
