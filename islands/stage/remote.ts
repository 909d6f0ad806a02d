import { type Signal, signal } from "@preact/signals";
import { messageOf } from "../../engine/errors.ts";
import { api, type Transport, transport } from "../shared/api.ts";
import type { Show } from "./show.ts";

const CONFIRM_WITHIN_MS = 4000;
const FAULT_SHOWN_MS = 6000;
const AWAKE_MS = 3000;

/** A signal that goes back to null by itself. */
class Passing<T> {
  readonly now: Signal<T | null> = signal(null);
  #timer: ReturnType<typeof setTimeout> | undefined;

  set(value: T | null, forMs = 0): void {
    clearTimeout(this.#timer);
    this.now.value = value;
    if (value !== null) this.#timer = setTimeout(() => this.now.value = null, forMs);
  }
}

/** What someone at the stage can do, by key or by button. An action that does not apply just now does nothing. */
export class Remote {
  /** True for a moment after the pointer has moved. */
  readonly awake = new Passing<true>();
  /** The id of the performance that a second press would stop. */
  readonly stopping = new Passing<string>();
  /** Why the host refused the last action. */
  readonly fault = new Passing<string>();
  readonly #show: Show;

  constructor(show: Show) {
    this.#show = show;
  }

  /** Listens to the keyboard and the pointer, and gives the function that stops. */
  open(): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("keydown", (event) => this.#press(event), { signal });
    for (const type of ["pointermove", "pointerdown"]) {
      addEventListener(type, () => this.awake.set(true, AWAKE_MS), { signal });
    }
    // A clicked button would keep the focus, and take the next Space for itself.
    addEventListener("click", ({ detail }) => detail > 0 && (document.activeElement as HTMLElement).blur(), { signal });
    return () => listening.abort();
  }

  pauseOrResume = (): void => {
    if (this.#show.songIsOn.value) {
      this.#send(this.#show.live.performance.value!.state === "paused" ? "resume" : "pause");
    }
  };

  skipIntro = (): void => {
    if (this.#show.canSkipIntro.value) this.#send("skip-intro");
  };

  /** The first call only asks. */
  stop = (): void => {
    if (!this.#show.songIsOn.value) return;
    const { id } = this.#show.live.performance.value!;
    const confirmed = this.stopping.now.value === id;
    this.stopping.set(confirmed ? null : id, CONFIRM_WITHIN_MS);
    if (confirmed) this.#send("stop");
  };

  dismiss = (): void => {
    this.stopping.set(null);
    if (this.#show.screen.value === "results") this.#send("dismiss");
  };

  startNext = (): void => {
    const entry = this.#show.called.value ?? this.#show.waiting.value[0];
    const { songIsOn, starting, preparing } = this.#show;
    if (!entry || songIsOn.value || starting.value || preparing.value) return;
    starting.value = true;
    this.#attempt(api("POST", "/performances", { entryId: entry.id }).finally(() => starting.value = false));
  };

  toggleFullScreen = (): void => {
    this.#attempt(
      document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
    );
  };

  #press(event: KeyboardEvent): void {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof HTMLButtonElement && (event.key === " " || event.key === "Enter")) return;
    // Someone who is asked for any key to get the sound going does not mean to pause.
    if (event.key === " " && this.#show.sound.blocked.value) return;
    const actions: Record<string, () => void> = {
      " ": this.pauseOrResume,
      i: this.skipIntro,
      s: this.stop,
      f: this.toggleFullScreen,
      enter: this.startNext,
      escape: this.dismiss,
    };
    actions[event.key.toLowerCase()]?.();
  }

  #send(action: Transport): void {
    this.#attempt(transport(this.#show.live.performance.value!.id, action));
  }

  #attempt(action: Promise<unknown>): void {
    action.catch((error) => this.fault.set(messageOf(error), FAULT_SHOWN_MS));
  }
}
