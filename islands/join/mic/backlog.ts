import { BACKLOG_MS, decodeBatch, encodeBatch, type TimedFrame } from "../../../engine/mics/browser/batch.ts";

/** The audio that the host has not acknowledged, oldest first. Its times are `Date.now()`, which outlives a reload. */
export class Backlog {
  #frames: TimedFrame[];

  /** Begins with what `toText` gave, if that can be read. */
  constructor(text = "") {
    try {
      this.#frames = decodeBatch(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)).buffer) ?? [];
    } catch {
      this.#frames = [];
    }
  }

  add(frame: TimedFrame): void {
    this.#frames.push(frame);
    this.#forgetBefore(frame.capturedAtMs - BACKLOG_MS);
  }

  /** They stay until they are acknowledged. */
  oldest(count: number, nowMs: number): TimedFrame[] {
    this.#forgetBefore(nowMs - BACKLOG_MS);
    return this.#frames.slice(0, count);
  }

  /** Forgets a frame and all before it. */
  acknowledge(frame: TimedFrame): void {
    this.#frames.splice(0, this.#frames.indexOf(frame) + 1);
  }

  clear(): void {
    this.#frames = [];
  }

  toText(): string {
    return btoa(this.#frames.map((frame) => String.fromCharCode(...new Uint8Array(encodeBatch([frame])))).join(""));
  }

  #forgetBefore(wallMs: number): void {
    while (this.#frames[0]?.capturedAtMs < wallMs) this.#frames.shift();
  }
}
