import type { Backing } from "../pitch/backing.ts";

/** A song's backing, or why it cannot be had. */
export type Decoded = { backing: Backing } | { backing: null; problem: string };

const TIMEOUT_MS = 60_000;

interface Job {
  path: string;
  decoded: Promise<Decoded>;
  failed: boolean;
  cancel(): void;
}

/** Decodes in a worker of its own, which takes the decoder's memory with it when it ends. */
function decode(path: string): Job {
  const { promise, resolve } = Promise.withResolvers<Decoded>();
  const worker = new Worker(new URL("../../workers/decode.ts", import.meta.url), { type: "module" });
  const settle = (decoded: Decoded): void => {
    clearTimeout(timeout);
    worker.terminate();
    job.failed = decoded.backing === null;
    resolve(decoded);
  };
  const fail = (cause: string): void => settle({ backing: null, problem: `Cannot read "${path}": ${cause}` });
  const timeout = setTimeout(() => fail("decoding it takes too long"), TIMEOUT_MS);
  const job: Job = { path, decoded: promise, failed: false, cancel: () => fail("it is no longer wanted") };
  worker.onmessage = ({ data }: MessageEvent<Decoded>) => settle(data);
  worker.onerror = (event) => {
    event.preventDefault();
    fail(event.message);
  };
  worker.postMessage(path);
  return job;
}

/** The decoded audio of the song being sung, and of the next. */
export class Backings {
  #current: Job | null = null;
  #next: Job | null = null;

  /** For the song that is starting. It never rejects. A file that failed earlier may since have been mended. */
  take(path: string): Promise<Decoded> {
    const ready = this.#next?.path === path && !this.#next.failed ? this.#next : null;
    if (ready) this.#next = null;
    this.#current?.cancel();
    this.#current = ready ?? decode(path);
    return this.#current.decoded;
  }

  prefetch(path: string): void {
    if (this.#next?.path === path) return;
    this.#next?.cancel();
    this.#next = decode(path);
  }

  close(): void {
    this.#current?.cancel();
    this.#next?.cancel();
  }
}
