import { OutputClock } from "./output_clock.ts";
import { FADE_IN_S, FADE_OUT_S, type Sounding } from "./playback.ts";
import type { StartPlan } from "./start_plan.ts";

/** Audio that is played as it arrives. It cannot be started on the dot, so it says where it is, and the clock follows. */
export class Stream {
  readonly #element: HTMLAudioElement;
  readonly #source: MediaElementAudioSourceNode;
  /** The latest run, which has the element. */
  #run: symbol | undefined;

  /** Resolves once there is something to play. The signal lets go of the file. */
  static open(url: string, context: AudioContext, signal: AbortSignal): Promise<Stream> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const element = new Audio(url);
      const stream = new Stream(element, context);
      element.oncanplay = () => resolve(stream);
      element.onerror = () => reject(element.error);
      signal.addEventListener("abort", () => {
        reject(signal.reason);
        // After the fade of a song that was stopped.
        setTimeout(() => {
          element.removeAttribute("src");
          element.load();
        }, 2000 * FADE_OUT_S);
      });
    });
  }

  private constructor(element: HTMLAudioElement, context: AudioContext) {
    this.#element = element;
    this.#source = context.createMediaElementSource(element);
  }

  get lengthMs(): number | undefined {
    return Number.isFinite(this.#element.duration) ? this.#element.duration * 1000 : undefined;
  }

  play(output: AudioNode, plan: StartPlan): Sounding {
    const { context } = output, element = this.#element;
    const fade = new GainNode(context, { gain: 0 });
    const fadeTo = (gain: number, overS: number): void => {
      fade.gain.setTargetAtTime(gain, context.currentTime, overS / 4);
    };
    this.#source.disconnect();
    this.#source.connect(fade).connect(output);
    element.pause();
    element.currentTime = plan.songS;
    const starting = setTimeout(() => {
      // At its end it would begin again. A browser that refuses leaves it paused, which is reported as no sound.
      if (plan.songS < element.duration) element.play().catch(() => {});
    }, (plan.contextS - context.currentTime) * 1000);
    const run = this.#run = Symbol();
    const position = new OutputClock();
    let open = false;
    return {
      songMsAt(contextMs): number | null {
        if (element.paused || element.seeking || element.readyState < element.HAVE_FUTURE_DATA) {
          position.forget();
          return null;
        }
        position.add({ contextMs: element.currentTime * 1000, pageMs: context.currentTime * 1000 });
        return open && position.offsetMs !== null ? contextMs - position.offsetMs : null;
      },
      endAt(songMs): void {
        if (open === element.currentTime * 1000 < songMs) return;
        open = !open;
        fadeTo(open ? 1 : 0, open ? FADE_IN_S : FADE_OUT_S);
      },
      stop: (): void => {
        clearTimeout(starting);
        fadeTo(0, FADE_OUT_S);
        setTimeout(() => {
          fade.disconnect();
          if (this.#run === run) element.pause();
        }, 2000 * FADE_OUT_S);
      },
    };
  }
}
