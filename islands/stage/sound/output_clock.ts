const READINGS_KEPT = 9;
const READINGS_TO_AGREE = 4;
const AGREEMENT_MS = 8;

/** At `pageMs` on the page's clock, the loudspeakers were playing `contextMs` on the audio context's. */
interface OutputReading {
  contextMs: number;
  pageMs: number;
}

type Context = Pick<AudioContext, "getOutputTimestamp" | "currentTime" | "baseLatency" | "outputLatency">;

/** A browser whose output timestamp is empty or stale is read by its latency instead. */
export function readOutput(context: Context, nowMs: number): OutputReading {
  const { contextTime, performanceTime } = context.getOutputTimestamp();
  if (contextTime && performanceTime && Math.abs(performanceTime - nowMs) < 1000) {
    return { contextMs: contextTime * 1000, pageMs: performanceTime };
  }
  return {
    contextMs: (context.currentTime - context.baseLatency - (context.outputLatency || 0)) * 1000,
    pageMs: nowMs,
  };
}

/** Ties an audio context's clock to the page's, through the jitter of single readings. */
export class OutputClock {
  #offsetsMs: number[] = [];
  #lastContextMs = 0;

  /** A context says that it is running before its device has started, so only readings that advance count. */
  add({ contextMs, pageMs }: OutputReading): void {
    if (contextMs <= this.#lastContextMs) return;
    this.#lastContextMs = contextMs;
    this.#offsetsMs = [...this.#offsetsMs.slice(1 - READINGS_KEPT), pageMs - contextMs];
  }

  /** For a context that has stopped, while the page's clock runs on. */
  forget(): void {
    this.#offsetsMs = [];
  }

  /** Added to a time on the context's clock, it gives when that is heard. Null until the readings can be trusted. */
  get offsetMs(): number | null {
    const sorted = this.#offsetsMs.toSorted((a, b) => a - b);
    const agree = sorted.length >= READINGS_TO_AGREE && sorted.at(-1)! - sorted[0] <= AGREEMENT_MS;
    return agree || sorted.length === READINGS_KEPT ? sorted[sorted.length >> 1] : null;
  }
}
