/** A copy makes many changes, so a scan waits for a lull, but not for the end of a long copy. */
const LULL_MS = 400;
const LONGEST_WAIT_MS = 5000;
/** With more folders than this to look at, scanning everything is as quick. */
export const MOST_FOLDERS = 200;
/** Watching misses changes, such as those made to a network drive by another computer. */
const EVERY_MS = { watched: 10 * 60_000, unwatched: 15_000 };
/** Rescans that nobody asked for take at most a twentieth of the time. */
const REST_AFTER_RESCAN = 20;

/** Says when a scan is due, and of what. */
export class ScanPlan {
  #everything = true;
  readonly #changed = new Set<string>();
  #firstChangeMs = 0;
  #lastChangeMs = 0;
  #lastFull = { endMs: 0, tookMs: 0 };

  scanEverything(): void {
    this.#everything = true;
  }

  changed(folder: string, nowMs: number): void {
    if (this.#changed.size === 0) this.#firstChangeMs = nowMs;
    this.#lastChangeMs = nowMs;
    if (this.#changed.size <= MOST_FOLDERS) this.#changed.add(folder);
  }

  scannedEverything(endMs: number, tookMs: number): void {
    this.#lastFull = { endMs, tookMs };
  }

  /** The scan that is due, if any, which then counts as begun. Without `within` it is of everything. */
  take(nowMs: number, state: { allWatched: boolean; busy: boolean }): { within?: string[] } | null {
    const { endMs, tookMs } = this.#lastFull;
    const intervalMs = Math.max(EVERY_MS[state.allWatched ? "watched" : "unwatched"], tookMs * REST_AFTER_RESCAN);
    const routine = !state.busy && nowMs - endMs > intervalMs;
    const settled = this.#changed.size > 0 &&
      (nowMs - this.#lastChangeMs > LULL_MS || nowMs - this.#firstChangeMs > LONGEST_WAIT_MS);
    if (!this.#everything && !routine && !settled) return null;
    const due = this.#everything || routine || this.#changed.size > MOST_FOLDERS ? {} : { within: [...this.#changed] };
    this.#everything = false;
    this.#changed.clear();
    return due;
  }
}
