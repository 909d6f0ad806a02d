import { signal } from "@preact/signals";
import { encodeBatch, type TimedFrame } from "../../../engine/mics/browser/batch.ts";
import { ANSWER_MS, LineChoice } from "../../shared/line_choice.ts";
import type { Backlog } from "./backlog.ts";
import { type BatchLine, postedBatches, type Receipt, socketBatches } from "./batch_lines.ts";

const RETRY_MS = 300;
const HEARTBEAT_MS = 1000;
/** A second of audio. */
const BATCH_FRAMES = 50;

export interface PhoneUplinkOptions {
  url: string;
  backlog: Backlog;
  /** How far the host's clock is ahead of `Date.now()`. Null holds the audio back. */
  hostAheadMs(): number | null;
  /** A page that switched its microphone on later has taken over, and this uplink has closed. */
  onReplaced(): void;
}

/** Keeps the phone's microphone joined until it is closed, and brings the backlog to the host, whole and in order. */
export class PhoneUplink {
  /** Whether the host acknowledged the last batch. Null until that is known. */
  readonly connected = signal<boolean | null>(null);

  readonly #options: PhoneUplinkOptions;
  readonly #running: Promise<void>;
  #closed = false;
  #wake = (): void => {};

  constructor(options: PhoneUplinkOptions) {
    this.#options = options;
    this.#running = this.#run();
  }

  send(frame: TimedFrame): void {
    this.#options.backlog.add(frame);
    this.#wake();
  }

  /** Tells the host once the last batch is through. A host that cannot be told notices by itself. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#wake();
    await this.#running;
    await fetch(this.#options.url, { method: "DELETE" }).then((response) => response.body?.cancel(), () => {});
  }

  async #run(): Promise<void> {
    const choice = new LineChoice();
    while (!this.#closed) {
      const line = (choice.kind === "socket" ? socketBatches : postedBatches)(this.#options.url);
      let worked = false, receipt: Receipt = "taken";
      while (!this.#closed && (receipt = await this.#exchange(line)) === "taken") worked = true;
      line.close();
      if (this.#closed) return;
      if (receipt === "replaced") return this.#options.onReplaced();
      if (!choice.ended(worked)) continue;
      this.connected.value = false;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /** Sends one batch, and, if it is taken, waits until the next is due. */
  async #exchange(line: BatchLine): Promise<Receipt> {
    const sentAtMs = performance.now();
    const frames = this.#due();
    const aheadMs = this.#options.hostAheadMs() ?? 0;
    const batch = encodeBatch(frames.map((frame) => ({ ...frame, capturedAtMs: frame.capturedAtMs + aheadMs })));
    const receipt = await within(ANSWER_MS, line.exchange(batch)) ?? "lost";
    if (receipt !== "taken") return receipt;
    this.connected.value = true;
    if (frames.length) this.#options.backlog.acknowledge(frames.at(-1)!);

    while (!this.#closed) {
      const waiting = this.#due().length;
      const leftMs = sentAtMs + (waiting ? line.spacingMs : HEARTBEAT_MS) - performance.now();
      if (leftMs <= 0 || waiting === BATCH_FRAMES) break;
      await within(leftMs, new Promise<void>((resolve) => this.#wake = resolve));
    }
    return receipt;
  }

  #due(): TimedFrame[] {
    return this.#options.hostAheadMs() === null ? [] : this.#options.backlog.oldest(BATCH_FRAMES, Date.now());
  }
}

/** Gives nothing if the promise takes longer. */
function within<T>(waitMs: number, promise: Promise<T>): Promise<T | void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, waitMs);
    promise.then(resolve).finally(() => clearTimeout(timer));
  });
}
