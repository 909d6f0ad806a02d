import { Outbox } from "./outbox.ts";
import { encodePacket, type Message, MIC_PORT } from "./packets.ts";

export interface Endpoint {
  address: string;
  port: number;
}

export type Send = (bytes: Uint8Array, to: Endpoint) => void;

const KEEP_ALIVE_MS = 3000;

/**
 * The way from the host to one phone. Packets go to the port that the phone sends from. The app may listen on port
 * 12000 instead, so retries go there too, and so does everything else if the source port never answered by itself.
 */
export class Link {
  readonly outbox: Outbox = new Outbox((bytes, isRetry) => this.#transmit(bytes, isRetry));
  readonly #phone: Endpoint;
  readonly #send: Send;
  readonly #nowMs: () => number;
  readonly #mayTryFixedPort: () => boolean;
  #route: "untried" | "sourcePort" | "bothPorts" = "untried";
  #keepAliveAtMs: number;

  constructor(options: { phone: Endpoint; send: Send; mayTryFixedPort(): boolean; nowMs(): number }) {
    this.#phone = options.phone;
    this.#send = options.send;
    this.#mayTryFixedPort = options.mayTryFixedPort;
    this.#nowMs = options.nowMs;
    this.#keepAliveAtMs = options.nowMs() + KEEP_ALIVE_MS;
  }

  /** Sends reliably. */
  tell(message: Message): void {
    this.outbox.send(message, this.#nowMs());
  }

  sendAck(sequence: number): void {
    this.#transmit(encodePacket({ sequence, message: { command: "ACK" } }), false);
  }

  /** Gives whether a packet was waiting for this. */
  receiveAck(sequence: number): boolean {
    const awaited = this.outbox.acknowledge(sequence);
    if (awaited && this.#route === "untried") this.#route = "sourcePort";
    return awaited;
  }

  keepAlive(): void {
    const nowMs = this.#nowMs();
    if (nowMs < this.#keepAliveAtMs || this.outbox.awaits("RTT")) return;
    this.#keepAliveAtMs = nowMs + KEEP_ALIVE_MS;
    this.tell({ command: "RTT" });
  }

  #transmit(bytes: Uint8Array, isRetry: boolean): void {
    this.#send(bytes, this.#phone);
    if (isRetry && this.#route === "untried") this.#route = "bothPorts";
    if ((isRetry || this.#route === "bothPorts") && this.#mayTryFixedPort()) {
      this.#send(bytes, { address: this.#phone.address, port: MIC_PORT });
    }
  }
}
