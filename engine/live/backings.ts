import { messageOf } from "../errors.ts";
import type { Backing } from "../pitch/backing.ts";
import { runJob } from "../worker_job.ts";

/** A song's backing, or why it cannot be had. */
export type Decoded = { backing: Backing } | { backing: null; problem: string };

const TIMEOUT_MS = 60_000;

interface Job {
  path: string;
  decoded: Promise<Decoded>;
  failed: boolean;
  cancel(): void;
}

function decode(path: string): Job {
  const cancelled = new AbortController();
  const options = { failing: `Cannot read "${path}"`, timeoutMs: TIMEOUT_MS, signal: cancelled.signal };
  const decoded = runJob<Backing>("decode.ts", path, options).then((backing) => ({ backing }), (error): Decoded => {
    job.failed = true;
    return { backing: null, problem: messageOf(error) };
  });
  const job: Job = { path, decoded, failed: false, cancel: () => cancelled.abort() };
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
