import type { StartPlan } from "./start_plan.ts";

export const FADE_IN_S = 0.03;
export const FADE_OUT_S = 0.06;
const END_FADE_S = 0.3;

export type Sounding = Pick<Playback, "songMsAt" | "endAt" | "stop">;

/** One unbroken run of the backing. Between its fades the gain is exactly 1, as leak removal expects. */
export class Playback {
  readonly #context: BaseAudioContext;
  readonly #plan: StartPlan;
  readonly #source: AudioBufferSourceNode;
  /** Each fade has a node to itself, so that one may begin in the middle of another. */
  readonly #fadeOut: GainNode;
  readonly #endFade: GainNode;
  #endS = Infinity;

  constructor(output: AudioNode, buffer: AudioBuffer, plan: StartPlan) {
    const context = this.#context = output.context;
    this.#plan = plan;
    this.#source = new AudioBufferSourceNode(context, { buffer });
    this.#fadeOut = new GainNode(context);
    this.#endFade = new GainNode(context);
    const fadeIn = new GainNode(context);
    if (plan.songS > 0) {
      fadeIn.gain.setValueAtTime(0, plan.contextS).linearRampToValueAtTime(1, plan.contextS + FADE_IN_S);
    }
    this.#source.connect(fadeIn).connect(this.#endFade).connect(this.#fadeOut).connect(output);
    this.#source.onended = () => this.#fadeOut.disconnect();
    this.#source.start(plan.contextS, plan.songS);
  }

  /** Where the song is at a time on the context's clock. Null before the sound begins, and once it is over. */
  songMsAt(contextMs: number): number | null {
    const songS = this.#plan.songS + contextMs / 1000 - this.#plan.contextS;
    const sounding = songS >= this.#plan.songS && songS < Math.min(this.#endS, this.#source.buffer!.duration);
    return sounding ? songS * 1000 : null;
  }

  /** Fades to silence at a song time, in place of any end given before. */
  endAt(songMs: number): void {
    if (songMs / 1000 === this.#endS) return;
    this.#endS = songMs / 1000;
    const nowS = this.#context.currentTime;
    const silentS = Math.max(this.#plan.contextS + this.#endS - this.#plan.songS, nowS + FADE_OUT_S);
    this.#endFade.gain.cancelScheduledValues(0).setValueAtTime(1, nowS)
      .setValueAtTime(1, Math.max(nowS, silentS - END_FADE_S)).linearRampToValueAtTime(0, silentS);
  }

  stop(): void {
    const nowS = this.#context.currentTime;
    this.#fadeOut.gain.setValueAtTime(1, nowS).linearRampToValueAtTime(0, nowS + FADE_OUT_S);
    this.#source.stop(nowS + FADE_OUT_S);
  }
}
