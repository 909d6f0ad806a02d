export type LineKind = "socket" | "http";

/** A line that has not answered by now is taken for dead. A blocked WebSocket may hang, and never fail. */
export const ANSWER_MS = 2000;

/**
 * Chooses between a WebSocket and plain HTTP, as iOS refuses the first under a self-signed certificate. Each round of
 * attempts tries both, beginning with the best that has ever worked.
 */
export class LineChoice {
  #best: LineKind | null = null;
  #kind: LineKind = "socket";

  /** The kind to try now. */
  get kind(): LineKind {
    return this.#kind;
  }

  /** Moves on after a line has ended. True if that begins a new round, which should wait a moment. */
  ended(worked: boolean): boolean {
    if (worked && this.#best !== "socket") this.#best = this.#kind;
    const first = this.#best ?? "socket";
    this.#kind = worked ? first : this.#kind === "socket" ? "http" : "socket";
    return this.#kind === first;
  }
}
