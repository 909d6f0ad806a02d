import { signal } from "@preact/signals";

const LOCK_NAME = "descant-microphones";

/** Picks the one tab of a browser that captures. When that tab closes, one that was waiting takes its place. */
export class TabLock {
  /** Null until it is known. */
  readonly held = signal<boolean | null>(null);

  /** Takes the lock if it is free, or else when it becomes so. */
  wait(): void {
    this.#request({ ifAvailable: true });
  }

  /** Takes the lock from the tab that has it, which then waits for it. */
  take(): void {
    if (!this.held.value) this.#request({ steal: true });
  }

  #request(options: LockOptions): void {
    const queue = (): void => {
      this.held.value = false;
      this.#request({});
    };
    navigator.locks.request(LOCK_NAME, options, (lock) => {
      if (!lock) return queue();
      this.held.value = true;
      return new Promise<never>(() => {});
    }).catch((error) => {
      if (error.name !== "AbortError") throw error;
      queue();
    });
  }
}
