import type { MicWarning } from "../party/views.ts";

/** A stray full-scale sample is a bump; this many within the time below is an input that is set too high. */
const CLIPPED = { level: 32_600, samples: 50, withinMs: 4000 };
/** Any working microphone in any room peaks above this now and then: −72 dB. */
const SILENT = { level: 8, forMs: 5000 };

/** Watches a microphone's raw samples. It is handed the time. */
export class MicHealth {
  #peak = 0;
  #clipped = { count: 0, lastMs: -Infinity };
  #quietSinceMs: number | null = null;
  #heardAtMs = -Infinity;

  hear(samples: Int16Array, nowMs: number): void {
    let peak = 0, clipped = 0;
    for (let i = 0; i < samples.length; i++) {
      const size = Math.abs(samples[i]);
      if (size > peak) peak = size;
      if (size >= CLIPPED.level) clipped++;
    }
    this.#peak = Math.max(this.#peak, peak);
    if (clipped) {
      const lately = nowMs - this.#clipped.lastMs < CLIPPED.withinMs ? this.#clipped.count : 0;
      this.#clipped = { count: lately + clipped, lastMs: nowMs };
    }
    if (peak > SILENT.level) this.#quietSinceMs = null;
    else if (this.#quietSinceMs === null || nowMs - this.#heardAtMs > SILENT.forMs) this.#quietSinceMs = nowMs;
    this.#heardAtMs = nowMs;
  }

  /** The peak since the last call, from 0 to 1. */
  takePeak(): number {
    const peak = Math.round(this.#peak / 3.2768) / 10_000;
    this.#peak = 0;
    return peak;
  }

  /** Phones send only during a song, so sending nothing is a fault only from `dueSinceMs`, when one began. */
  warning(nowMs: number, dueSinceMs: number | null): MicWarning | null {
    if (this.#clipped.count >= CLIPPED.samples && nowMs - this.#clipped.lastMs < CLIPPED.withinMs) return "clipping";
    if (nowMs - this.#heardAtMs > SILENT.forMs) {
      return dueSinceMs !== null && nowMs - dueSinceMs > SILENT.forMs ? "silent" : null;
    }
    return this.#quietSinceMs !== null && nowMs - this.#quietSinceMs > SILENT.forMs ? "silent" : null;
  }
}
