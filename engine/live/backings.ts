import type { Backing } from "../pitch/backing.ts";

/** A song's backing, or why it cannot be had. */
export type Decoded = { backing: Backing } | { backing: null; problem: string };

const TIMEOUT_MS = 60_000;
/** The song being sung and the next. */
const KEPT = 2;

interface Job {
  decoded: Promise<Decoded>;
  cancel(): void;
}

/** Decodes songs' audio, each in a worker that takes the decoder's memory with it when it ends. */
export class Backings {
  readonly #jobs = new Map<string, Job>();

  /** Begins decoding, unless that has been done. It never rejects. */
  get(path: string): Promise<Decoded> {
    const job = this.#jobs.get(path) ?? this.#decode(path);
    this.#jobs.delete(path);
    this.#jobs.set(path, job);
    for (const old of [...this.#jobs.keys()].slice(0, -KEPT)) this.#jobs.delete(old);
    return job.decoded;
  }

  close(): void {
    for (const job of this.#jobs.values()) job.cancel();
  }

  #decode(path: string): Job {
    const { promise, resolve } = Promise.withResolvers<Decoded>();
    const worker = new Worker(new URL("../../workers/decode.ts", import.meta.url), { type: "module" });
    const settle = (decoded: Decoded): void => {
      clearTimeout(timeout);
      worker.terminate();
      // The file may be back, or mended, by the next time that it is asked for.
      if (!decoded.backing) this.#jobs.delete(path);
      resolve(decoded);
    };
    const fail = (cause: string): void => settle({ backing: null, problem: `Cannot read "${path}": ${cause}` });
    const timeout = setTimeout(() => fail("decoding it takes too long"), TIMEOUT_MS);
    worker.onmessage = ({ data }: MessageEvent<Decoded>) => settle(data);
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message);
    };
    worker.postMessage(path);
    return { decoded: promise, cancel: () => fail("Descant is stopping") };
  }
}
