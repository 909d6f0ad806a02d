import { micId } from "./connection.ts";
import type { Endpoint, Send } from "./link.ts";
import { type CommandName, encodePacket, type Packet, REFUSAL } from "./packets.ts";

/** Only a phone that believes it is connected sends these. No host does, so two hosts cannot set each other off. */
const OF_THE_CONNECTED: CommandName[] = ["AUDIO", "STATE_SELECTION", "CONNECTION_CODE"];
const NOTICE_EVERY_MS = 1000;
const MOST_NOTICES = 128;
/** Above any number that a forgotten phone has seen, so that it does not take the notice for a repeat. */
const NOTICE_SEQUENCE = 2 ** 30;

/** Answers phones with no connection. One that was dropped, or whose host restarted, would go on singing to nobody. */
export class Strangers {
  readonly #send: Send;
  readonly #told = new Set<string>();
  #forgottenAtMs = 0;

  constructor(send: Send) {
    this.#send = send;
  }

  answer({ sequence, message: { command } }: Packet, from: Endpoint): void {
    if (command !== "AUDIO") this.#send(encodePacket({ sequence, message: { command: "ACK" } }), from);
    if (!OF_THE_CONNECTED.includes(command) || this.#told.has(micId(from)) || this.#told.size >= MOST_NOTICES) return;
    this.#told.add(micId(from));
    const message = { command: "CONNECTION_ERROR", reason: REFUSAL.connectionLost } as const;
    this.#send(encodePacket({ sequence: NOTICE_SEQUENCE, message }), from);
  }

  tick(nowMs: number): void {
    if (nowMs - this.#forgottenAtMs < NOTICE_EVERY_MS) return;
    this.#forgottenAtMs = nowMs;
    this.#told.clear();
  }
}
