import { encodeFrame, type Frame } from "../../engine/mics/browser/frame.ts";
import { REPLACED } from "../../engine/mics/browser/identity.ts";
import { FRAME_MS } from "./framer.ts";

const RETRY_MS = 500;
/** Ten seconds of audio wait out a broken line. What is older is dropped, and is silence at the host. */
const MAX_WAITING_FRAMES = 10_000 / FRAME_MS;
/** About two seconds of audio. Beyond it frames wait here, where there is a limit, and not in the socket. */
const MAX_SOCKET_BYTES = 64 * 1024;

export interface UplinkOptions {
  /** Asked at every attempt, as the singer's name is part of it. */
  url(): string;
  /** Another page has connected as this microphone, and this uplink has closed. */
  onReplaced(): void;
}

/** One singer's line to the host. It connects when there is audio to send, and again whenever the line breaks. */
export class Uplink {
  readonly #options: UplinkOptions;
  #socket: WebSocket | null = null;
  #waiting: Frame[] = [];
  #streamSent = -1;
  #retryAtMs = 0;
  #closed = false;

  constructor(options: UplinkOptions) {
    this.#options = options;
  }

  /** Frames drive the retries too, because browsers slow the timers of a hidden tab. */
  send(frame: Frame): void {
    if (this.#closed) return;
    if (!this.#socket && performance.now() >= this.#retryAtMs) this.#connect();
    // The host times a stream by the arrival of its beginning, so that must never be a frame that has waited.
    if (frame.stream !== this.#streamSent) this.#waiting = [];
    if (this.#waiting.push(frame) > MAX_WAITING_FRAMES) this.#waiting.shift();

    const socket = this.#socket;
    if (socket?.readyState !== WebSocket.OPEN || socket.bufferedAmount > MAX_SOCKET_BYTES) return;
    for (const waiting of this.#waiting.splice(0)) socket.send(encodeFrame(waiting));
    this.#streamSent = frame.stream;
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
