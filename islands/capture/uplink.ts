import { encodeFrame, type Frame } from "../../engine/mics/browser/frame.ts";
import { REPLACED } from "../../engine/mics/browser/identity.ts";

const RETRY_MS = 500;
/** About ten seconds of audio may wait out a slow line. What comes on top is dropped, and is silence at the host. */
const MAX_WAITING_BYTES = 320 * 1024;

export interface UplinkOptions {
  /** Asked at every attempt, as the singer's name is part of it. */
  url(): string;
  /** Another page has connected as this microphone, and this uplink has closed. */
  onReplaced(): void;
}

/**
 * One singer's line to the host. It connects when there is audio to send, and again whenever the line breaks. Nothing
 * is kept for a later connection: the host times each by its first frames, so stale ones would shift all the rest.
 */
export class Uplink {
  readonly #options: UplinkOptions;
  #socket: WebSocket | null = null;
  #retryAtMs = 0;
  #closed = false;

  constructor(options: UplinkOptions) {
    this.#options = options;
  }

  /** Frames drive the retries too, because browsers slow the timers of a hidden tab. */
  send(frame: Frame): void {
    if (this.#closed) return;
    if (!this.#socket && performance.now() >= this.#retryAtMs) this.#connect();
    const socket = this.#socket;
    if (socket?.readyState === WebSocket.OPEN && socket.bufferedAmount < MAX_WAITING_BYTES) {
      socket.send(encodeFrame(frame));
    }
  }

  close(): void {
    this.#closed = true;
    this.#socket?.close();
  }

  #connect(): void {
    this.#socket = new WebSocket(this.#options.url());
    this.#socket.onclose = ({ code }) => {
      this.#socket = null;
      this.#retryAtMs = performance.now() + RETRY_MS;
      if (code !== REPLACED || this.#closed) return;
      this.#closed = true;
      this.#options.onReplaced();
    };
  }
}
