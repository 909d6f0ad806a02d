import type { MicSink } from "../mic.ts";
import { AudioPlacer } from "./audio_placer.ts";
import { CodeGuard } from "./code_guard.ts";
import { type Connection, micId } from "./connection.ts";
import { Inbox } from "./inbox.ts";
import { type Endpoint, Link, type Send } from "./link.ts";
import { decodePacket, MIC_PORT, type Packet, REFUSAL, SCREEN } from "./packets.ts";
import { Room } from "./room.ts";
import { Strangers } from "./strangers.ts";

export interface MicServerOptions {
  code: string | null;
  sessionId: string;
  sink: MicSink;
  send: Send;
  nowMs(): number;
  isOwnAddress(address: string): boolean;
  onAdmitted?(address: string): void;
}

/** Phones that are not admitted. Beyond this the oldest makes way. */
const MAX_WAITING = 256;
const CODE_ENTRY_MS = 120_000;

/** The host's side of the microphone protocol. It owns no socket or timer: feed it datagrams, and `tick` it often. */
export class MicServer {
  readonly room: Room;
  readonly #options: MicServerOptions;
  #guard: CodeGuard | null;
  readonly #strangers: Strangers;
  /** By microphone id, oldest first. */
  readonly #connections = new Map<string, Connection>();
  #streams = 0;
  #closed = false;

  constructor(options: MicServerOptions) {
    this.#options = options;
    this.room = new Room(options.sink, options.sessionId);
    this.#guard = options.code === null ? null : new CodeGuard(options.code);
    this.#strangers = new Strangers(options.send);
  }

  /** True when no phone is left, not even one that has yet to acknowledge being sent away. */
  get empty(): boolean {
    return this.#connections.size === 0;
  }

  /** Phones that are in stay in. */
  setCode(code: string | null): void {
    this.#guard = code === null ? null : new CodeGuard(code);
  }

  /** Gives false for a malformed datagram, which changes nothing. */
  receive(datagram: Uint8Array, from: Endpoint): boolean {
    const packet = decodePacket(datagram);
    if (!packet) return false;
    const { sequence, message } = packet;
    const connection = this.#connections.get(micId(from));
    if (message.command === "CONNECT") this.#connect(connection ?? this.#open(from), sequence);
    else if (message.command === "ACK") this.#takeAck(connection, sequence, from);
    else if (!connection) this.#strangers.answer(packet, from);
    else if (message.command !== "AUDIO") this.#obey(connection, packet);
    else if (connection.slot !== null) connection.placer.add(message.audio, this.#options.nowMs());
    return true;
  }

  tick(): void {
    const nowMs = this.#options.nowMs();
    for (const connection of this.#connections.values()) {
      const { link, placer, stage, connectedAtMs } = connection;
      placer.tick(nowMs);
      if (!link.outbox.retry(nowMs) || (stage === "leaving" && link.outbox.settled)) this.#remove(connection);
      else if (stage === "leaving") continue;
      else if (stage === "admitted" || nowMs - connectedAtMs < CODE_ENTRY_MS) link.keepAlive();
      else this.#sendAway(connection, REFUSAL.connectionLost);
    }
    this.room.tick();
    this.#guard?.tick(nowMs);
    this.#strangers.tick(nowMs);
  }

  /** Sends every phone away, and any that comes later. */
  close(): void {
    this.#closed = true;
    this.room.setPerforming(false);
    for (const connection of this.#connections.values()) this.#sendAway(connection, REFUSAL.hostClosed);
  }

  #open(phone: Endpoint): Connection {
    const { send, sink, nowMs, isOwnAddress } = this.#options;
    const waiting = [...this.#connections.values()].filter(({ stage }) => stage !== "admitted");
    if (waiting.length >= MAX_WAITING) this.#remove(waiting[0]);
    const id = micId(phone);
    const fixedPortId = micId({ address: phone.address, port: MIC_PORT });
    const mayTryFixedPort = (): boolean => !this.#connections.has(fixedPortId) && !isOwnAddress(phone.address);
    const connection: Connection = {
      phone,
      link: new Link({ phone, send, nowMs, mayTryFixedPort }),
      inbox: new Inbox(),
      placer: new AudioPlacer(() => ++this.#streams, (chunk) => sink.heard(id, chunk)),
      stage: "arriving",
      connectSequence: 0,
      connectedAtMs: 0,
      screen: SCREEN.home,
      slot: null,
    };
    this.#connections.set(id, connection);
    return connection;
  }

  /**
   * A CONNECT under the number of the last is either a late copy or a restarted app, and nothing in it says which.
   * So the phone keeps its place, its numbers may start over, and it is told again what it was told before.
   */
  #connect(connection: Connection, sequence: number): void {
    const { stage, link, inbox } = connection;
    const repeated = connection.connectSequence === sequence;
    connection.connectSequence = sequence;
    connection.connectedAtMs = this.#options.nowMs();
    link.sendAck(sequence);
    inbox.forget();
    if (repeated && (stage === "admitted" || stage === "challenged")) link.outbox.replay(connection.connectedAtMs);
    else if (stage === "admitted") this.room.welcome(connection);
    else if (this.#closed) this.#sendAway(connection, REFUSAL.hostClosed);
    else if (this.room.full) this.#sendAway(connection, REFUSAL.tooManyConnections);
    else if (!this.#guard) this.#admit(connection);
    else {
      connection.stage = "challenged";
      link.outbox.withdrawAll();
      link.tell({ command: "CONNECTION_CHALLENGE" });
    }
  }

  #takeAck(connection: Connection | undefined, sequence: number, from: Endpoint): void {
    if (connection) return void connection.link.receiveAck(sequence);
    // A phone that listens on the fixed port may answer from it too.
    if (from.port !== MIC_PORT) return;
    for (const { phone, link } of this.#connections.values()) {
      if (phone.address === from.address && link.receiveAck(sequence)) return;
    }
  }

  /** Time sync and telemetry need nothing but their acknowledgement. */
  #obey(connection: Connection, packet: Packet): void {
    const { sequence, message } = packet;
    connection.link.sendAck(sequence);
    // DISCONNECT is not sent reliably, so its number means nothing.
    if (message.command === "DISCONNECT") return this.#remove(connection);
    if (connection.stage === "leaving" || !connection.inbox.accept(packet)) return;
    if (message.command === "CONNECTION_CODE") this.#checkCode(connection, message.code);
    if (message.command === "STATE_SELECTION") {
      connection.screen = message.screen;
      if (connection.stage === "admitted") this.room.seat(connection);
    }
  }

  #checkCode(connection: Connection, code: string): void {
    const { stage, link, phone } = connection;
    if (stage === "admitted") link.tell({ command: "CONNECTION_SUCCESSFUL" });
    else if (this.room.full) this.#sendAway(connection, REFUSAL.tooManyConnections);
    else if (this.#guard?.admits(phone.address, code, this.#options.nowMs()) ?? true) this.#admit(connection);
    else {
      connection.stage = "refusedCode";
      link.outbox.withdraw("CONNECTION_CHALLENGE");
      link.tell({ command: "CONNECTION_ERROR", reason: REFUSAL.wrongCode });
    }
  }

  #admit(connection: Connection): void {
    connection.stage = "admitted";
    this.#options.onAdmitted?.(connection.phone.address);
    this.room.welcome(connection);
  }

  #sendAway(connection: Connection, reason: number): void {
    connection.stage = "leaving";
    this.room.leave(connection);
    connection.link.outbox.withdraw("CONNECTION_CHALLENGE", "CONNECTION_SUCCESSFUL");
    connection.link.tell({ command: "CONNECTION_ERROR", reason });
  }

  #remove(connection: Connection): void {
    this.room.leave(connection);
    this.#connections.delete(micId(connection.phone));
  }
}
