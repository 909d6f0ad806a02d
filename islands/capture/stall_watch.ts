/** Falling this far behind the wall clock is a stall, unless the audio catches up within the grace. */
const STALL_MS = 40;
const GRACE_MS = 300;
/** No buffer is this long, so there is no catching up to wait for. */
const SURE_STALL_MS = 1000;
/** Sound cards run within about 100 ppm of the wall clock. Three times that still passes as drift. */
const DRIFT = 300e-6;

/** Tells audio that was lost, to sleep or a suspended context, from audio that only comes in bursts or drifts. */
export class StallWatch {
  #audioMs = 0;
  /** The least that the wall clock has lately been ahead of the audio. */
  #usualLagMs = Infinity;
  #behindForMs = 0;

  /** Counts a block of audio that came at a time on the wall clock. True once for each stall. */
  stalled(blockMs: number, wallMs: number): boolean {
    this.#audioMs += blockMs;
    const lagMs = wallMs - this.#audioMs;
    this.#usualLagMs = Math.min(lagMs, this.#usualLagMs + DRIFT * blockMs);
    const behindMs = lagMs - this.#usualLagMs;
    this.#behindForMs = behindMs > STALL_MS ? this.#behindForMs + blockMs : 0;
    if (behindMs < SURE_STALL_MS && this.#behindForMs < GRACE_MS) return false;
    this.#usualLagMs = lagMs;
    this.#behindForMs = 0;
    return true;
  }
}
