/** Room for a few slips; after those, trying half of all four-digit codes takes over eight hours. */
const FREE_GUESSES = 10;
const MS_PER_GUESS = 6000;

/** Checks the party code, and limits how fast one address can guess it, whatever ports it uses. */
export class CodeGuard {
  readonly #code: string;
  /** When each address will have all its free guesses back. */
  readonly #forgivenAtMs = new Map<string, number>();

  constructor(code: string) {
    this.#code = code;
  }

  /** An address with no guess left is refused even the right code, or the limit would hide nothing. */
  admits(address: string, guess: string, nowMs: number): boolean {
    const owedMs = Math.max(0, (this.#forgivenAtMs.get(address) ?? nowMs) - nowMs);
    if (owedMs > (FREE_GUESSES - 1) * MS_PER_GUESS) return false;
    if (guess === this.#code) return true;
    this.#forgivenAtMs.set(address, nowMs + owedMs + MS_PER_GUESS);
    return false;
  }

  tick(nowMs: number): void {
    for (const [address, atMs] of this.#forgivenAtMs) if (atMs <= nowMs) this.#forgivenAtMs.delete(address);
  }
}
