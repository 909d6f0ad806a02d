/** What the loudspeakers play, as 16 kHz mono in memory that the scoring workers share, or why it cannot be had. */
export type Backing = { samples: Float32Array } | { samples: null; problem: string };

const TIMEOUT_MS = 60_000;
/** The song being sung and the next. */
const KEPT = 2;

/** Decodes songs' audio, each in a worker that takes the decoder's memory with it when it ends. */
export class Backings {
  readonly #jobs = new Map<string, { backing: Promise<Backing>; cancel(): void }>();

  /** Begins decoding, unless that has been done. It never rejects. */
  get(path: string): Promise<Backing> {
    const job = this.#jobs.get(path) ?? this.#decode(path);
    this.#jobs.delete(path);
    this.#jobs.set(path, job);
    for (const old of [...this.#jobs.keys()].slice(0, -KEPT)) this.#jobs.delete(old);
    return job.backing;
  }

  close(): void {
    for (const job of this.#jobs.values()) job.cancel();
  }

  #decode(path: string): { backing: Promise<Backing>; cancel(): void } {
    const { promise, resolve } = Promise.withResolvers<Backing>();
    const worker = new Worker(new URL("../../workers/decode.ts", import.meta.url), { type: "module" });
    const settle = (backing: Backing): void => {
      clearTimeout(timeout);
      worker.terminate();
      // The file may be back, or mended, by the next time that it is asked for.
      if (!backing.samples) this.#jobs.delete(path);
      resolve(backing);
    };
    const fail = (cause: string): void => settle({ samples: null, problem: `Cannot read "${path}": ${cause}` });
    const timeout = setTimeout(() => fail("decoding it takes too long"), TIMEOUT_MS);
    worker.onmessage = ({ data }: MessageEvent<Backing>) => settle(data);
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message);
    };
    worker.postMessage(path);
    return { backing: promise, cancel: () => fail("Descant is stopping") };
  }
}
