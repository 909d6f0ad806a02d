import { type CommandName, encodePacket, type Message } from "./packets.ts";

/** The wait after each transmission: three retries as documented, then as long again for the last to be answered. */
const WAITS_MS = [500, 1000, 2000, 2000];

interface Sent {
  command: CommandName;
  sequence: number;
  bytes: Uint8Array;
  retries: number;
  /** Null once it is acknowledged. */
  dueAtMs: number | null;
}

/**
 * The sending half of reliable delivery. Every command states how things are now, so only the latest of each is kept:
 * a newer one ends the retries of an older one, which could otherwise arrive after it and undo it.
 */
export class Outbox {
  readonly #transmit: (bytes: Uint8Array, isRetry: boolean) => void;
  /** In the order sent. */
  #latest: Sent[] = [];
  #nextSequence = 0;

  constructor(transmit: (bytes: Uint8Array, isRetry: boolean) => void) {
    this.#transmit = transmit;
  }

  /** True when nothing waits to be acknowledged. */
  get settled(): boolean {
    return this.#latest.every((sent) => sent.dueAtMs === null);
  }

  awaits(command: CommandName): boolean {
    return this.#latest.some((sent) => sent.command === command && sent.dueAtMs !== null);
  }

  send(message: Message, nowMs: number): void {
    this.withdraw(message.command);
    const sequence = this.#nextSequence++;
    const bytes = encodePacket({ sequence, message });
    this.#latest.push({ command: message.command, sequence, bytes, retries: 0, dueAtMs: nowMs + WAITS_MS[0] });
    this.#transmit(bytes, false);
  }

  withdraw(...commands: CommandName[]): void {
    this.#latest = this.#latest.filter((sent) => !commands.includes(sent.command));
  }

  withdrawAll(): void {
    this.#latest = [];
  }

  /** Gives whether a packet was waiting for this. */
  acknowledge(sequence: number): boolean {
    const sent = this.#latest.find((sent) => sent.sequence === sequence && sent.dueAtMs !== null);
    if (sent) sent.dueAtMs = null;
    return sent !== undefined;
  }

  /** Sends what was acknowledged again, under the same numbers: news to a peer that has restarted, and to no other. */
  replay(nowMs: number): void {
    for (const sent of this.#latest) {
      if (sent.dueAtMs === null) this.#transmit(sent.bytes, false);
      sent.dueAtMs = Math.min(sent.dueAtMs ?? Infinity, nowMs + WAITS_MS[0]);
      sent.retries = 0;
    }
  }

  /** Sends the retries that are due. Gives false once a packet has run out of them. */
  retry(nowMs: number): boolean {
    for (const sent of this.#latest) {
      if (sent.dueAtMs === null || nowMs < sent.dueAtMs) continue;
      if (sent.retries === WAITS_MS.length - 1) return false;
      sent.dueAtMs = nowMs + WAITS_MS[++sent.retries];
      this.#transmit(sent.bytes, true);
    }
    return true;
  }
}
