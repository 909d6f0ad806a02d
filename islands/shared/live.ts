import { signal } from "@preact/signals";
import type { HostMessage, LiveRole, PageMessage } from "../../engine/party/live_messages.ts";
import type { LivePerformance, PartyView } from "../../engine/party/views.ts";

const RETRY_MS = 1000;
const PING_EVERY_MS = 2000;
const PINGS_AT_ONCE = 5;
const PINGS_KEPT = 15;

export function socketUrl(path: string): string {
  return `${location.protocol === "https:" ? "wss" : "ws"}://${location.host}${path}`;
}

/** A page's line to the host: the party's state as signals, and the host's clock. It reconnects by itself. */
export class Live {
  /** Null until the first attempt to connect has ended. */
  readonly connected = signal<boolean | null>(null);
  readonly party = signal<PartyView | null>(null);
  readonly performance = signal<LivePerformance | null>(null);

  readonly #listeners = new Set<(message: HostMessage) => void>();
  #socket: WebSocket | null = null;
  #pings: { roundTripMs: number; offsetMs: number }[] = [];
  #offsetMs = performance.timeOrigin;

  /** Connects, and gives the function that disconnects. */
  open(role: LiveRole): () => void {
    let retry: ReturnType<typeof setTimeout> | undefined;
    const connect = (): void => {
      const socket = this.#socket = new WebSocket(socketUrl(`/api/live?role=${role}`));
      socket.onopen = () => {
        this.#pings = [];
        this.#ping();
        this.connected.value = true;
      };
      socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
      socket.onclose = () => {
        this.connected.value = false;
        retry = setTimeout(connect, RETRY_MS);
      };
    };
    connect();
    const pinging = setInterval(() => this.#ping(), PING_EVERY_MS);
    return () => {
      clearInterval(pinging);
      clearTimeout(retry);
      this.#socket!.onclose = null;
      this.#socket!.close();
    };
  }

  /** The host's clock at a time on this page's `performance.now()`. */
  hostMs(pageMs: number = performance.now()): number {
    return pageMs + this.#offsetMs;
  }

  /** A message is dropped while the line is down. */
  send(message: PageMessage): void {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  /** Calls the listener with every message, after the signals have taken it in. Gives the function that stops it. */
  listen(listener: (message: HostMessage) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #ping(): void {
    this.send({ type: "ping", sentAtMs: performance.now() });
  }

  #receive(message: HostMessage): void {
    if (message.type === "party") this.party.value = message.party;
    else if (message.type === "performance") this.performance.value = message.performance;
    else if (message.type === "pong") this.#setClock(message.sentAtMs, message.hostMs);
    for (const listener of this.#listeners) listener(message);
  }

  /** The quickest recent round trip leaves the least room for error, so it alone sets the clock. */
  #setClock(sentAtMs: number, hostMs: number): void {
    const roundTripMs = performance.now() - sentAtMs;
    this.#pings = [...this.#pings.slice(1 - PINGS_KEPT), {
      roundTripMs,
      offsetMs: hostMs - sentAtMs - roundTripMs / 2,
    }];
    this.#offsetMs = this.#pings.reduce((best, ping) => ping.roundTripMs < best.roundTripMs ? ping : best).offsetMs;
    if (this.#pings.length < PINGS_AT_ONCE) this.#ping();
  }
}
