const WINDOW_MS = 60_000;
const GUESSES = 10;

/** Lets each address give a few wrong party codes a minute: plenty for a typo, and hours to try them all. */
export class GuessLimit {
  readonly #wrong = new Map<string, { sinceMs: number; count: number }>();

  allows(address: string, nowMs: number): boolean {
    for (const [key, { sinceMs }] of this.#wrong) if (nowMs - sinceMs >= WINDOW_MS) this.#wrong.delete(key);
    return (this.#wrong.get(address)?.count ?? 0) < GUESSES;
  }

  noteWrong(address: string, nowMs: number): void {
    const { sinceMs, count } = this.#wrong.get(address) ?? { sinceMs: nowMs, count: 0 };
    this.#wrong.set(address, { sinceMs, count: count + 1 });
  }
}
