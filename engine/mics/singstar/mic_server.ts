import type { MicSink } from "../mic.ts";
import { AudioPlacer } from "./audio_placer.ts";
import { CodeGuard } from "./code_guard.ts";
import { type Connection, micId, micInfo } from "./connection.ts";
import { Inbox } from "./inbox.ts";
import { type Endpoint, Link, type Send } from "./link.ts";
import { decodePacket, encodePacket, type Message, MIC_PORT, type Packet, REFUSAL, SCREEN } from "./packets.ts";

export interface MicServerOptions {
  code: string | null;
  sessionId: string;
  sink: MicSink;
  send: Send;
  nowMs(): number;
  isOwnAddress(address: string): boolean;
}

/** PEERS_STATE counts phones in one byte, which the app reads as signed. */
export const MAX_PHONES = 127;
/** Phones that are not admitted. Beyond this the oldest makes way. */
export const MAX_WAITING = 256;
const CODE_ENTRY_MS = 120_000;
/** The slots that the app can show. */
const VISIBLE_SLOTS = 2;
/** Telling a full room at once would draw more acknowledgements than the socket's buffer holds. */
const ROOM_UPDATES_PER_TICK = 16;
const STRANGER_NOTICE_MS = 1000;
/** Above any number that a forgotten phone has seen, so that it does not take the notice for a repeat. */
const STRANGER_SEQUENCE = 2 ** 30;

/** The host's side of the microphone protocol. It owns no socket or timer: feed it datagrams, and `tick` it often. */
export class MicServer {
  readonly #options: MicServerOptions;
  readonly #guard: CodeGuard | null;
  /** By microphone id, oldest first. */
  readonly #connections = new Map<string, Connection>();
  /** Phones that have yet to hear of a change in peers or slots. */
  readonly #outOfDate = new Set<Connection>();
  readonly #strangersTold = new Set<string>();
  #strangersForgottenAtMs = 0;
  #streams = 0;
  #performing = false;
  #currentSong: number | null = null;
  #closed = false;

  constructor(options: MicServerOptions) {
    this.#options = options;
    this.#guard = options.code === null ? null : new CodeGuard(options.code);
  }

  /** True when no phone is left, not even one that has yet to acknowledge being sent away. */
  get empty(): boolean {
    return this.#connections.size === 0;
  }

  /** Gives false for a malformed datagram, which changes nothing. */
  receive(datagram: Uint8Array, from: Endpoint): boolean {
    const packet = decodePacket(datagram);
    if (!packet) return false;
    const { sequence, message } = packet;
    const connection = this.#connections.get(micId(from));
    if (message.command === "CONNECT") this.#connect(from, sequence, connection);
    else if (!connection) this.#answerStranger(packet, from);
    else if (message.command === "ACK") connection.link.receiveAck(sequence);
    else if (message.command !== "AUDIO") this.#obey(connection, packet);
    else if (connection.slot !== null) connection.placer.add(message.audio, this.#options.nowMs());
    return true;
  }

  tick(): void {
    const nowMs = this.#options.nowMs();
    for (const connection of this.#connections.values()) {
      const { link, placer, stage, connectedAtMs } = connection;
      placer.tick(nowMs);
      if (stage === "leaving") {
        if (link.outbox.settled || !link.outbox.retry(nowMs)) this.#remove(connection);
      } else if (!link.outbox.retry(nowMs)) this.#remove(connection);
      else if (stage !== "admitted" && nowMs - connectedAtMs > CODE_ENTRY_MS) {
        this.#sendAway(connection, REFUSAL.connectionLost);
      } else link.keepAlive(nowMs);
    }
    for (const connection of [...this.#outOfDate].slice(0, ROOM_UPDATES_PER_TICK)) this.#describeRoom(connection);
    this.#guard?.tick(nowMs);
    if (nowMs - this.#strangersForgottenAtMs < STRANGER_NOTICE_MS) return;
    this.#strangersForgottenAtMs = nowMs;
    this.#strangersTold.clear();
  }

  setPerforming(on: boolean): void {
    if (on === this.#performing) return;
    this.#performing = on;
    for (const { placer } of this.#admitted()) {
      if (on) placer.endStream();
      else placer.tick(Infinity);
    }
    this.#tellAll({ command: "PERFORMANCE", on });
  }

  /** The protocol has no word for "no song", so null only stops naming the last one. */
  setCurrentSong(entryId: number | null): void {
    this.#currentSong = entryId;
    if (entryId !== null) return this.#tellAll({ command: "CURRENT_SONG", entryId });
    for (const { link } of this.#admitted()) link.outbox.withdraw("CURRENT_SONG");
  }

  refreshPlaylist(): void {
    this.#tellAll({ command: "PLAYLIST_REFRESH" });
  }

  refreshCatalogue(): void {
    this.#tellAll({ command: "CATALOGUE_REFRESH" });
  }

  /** Sends every phone away, and any that comes later. */
  close(): void {
    this.#closed = true;
    this.setPerforming(false);
    for (const connection of this.#connections.values()) this.#sendAway(connection, REFUSAL.hostClosed);
  }

  /**
   * A CONNECT under the number of the last is either a late copy or a restarted app, and nothing in it says which.
   * So the phone keeps its place, its numbers may start over, and it is told again what it was told before.
   */
  #connect(from: Endpoint, sequence: number, known: Connection | undefined): void {
    const connection = known ?? this.#open(from);
    const nowMs = this.#options.nowMs();
    const repeated = connection.connectSequence === sequence;
    connection.connectSequence = sequence;
    connection.connectedAtMs = nowMs;
    connection.link.sendAck(sequence);
    connection.inbox.forget();
    const { stage, link } = connection;
    if (repeated && (stage === "admitted" || stage === "challenged")) link.outbox.replay(nowMs);
    else if (stage === "admitted") this.#welcome(connection);
    else if (this.#closed) this.#sendAway(connection, REFUSAL.hostClosed);
    else if (!this.#guard || this.#isFull()) this.#admit(connection);
    else {
      connection.stage = "challenged";
      link.outbox.withdrawAll();
      this.#tell(connection, { command: "CONNECTION_CHALLENGE" });
    }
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
      link: new Link({ phone, send, mayTryFixedPort, nowMs: nowMs() }),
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
      if (connection.stage === "admitted") this.#seat(connection);
    }
  }

  #answerStranger({ sequence, message: { command } }: Packet, from: Endpoint): void {
    const send = (packet: Packet): void => this.#options.send(encodePacket(packet), from);
    if (command === "ACK") {
      // A phone that listens on the fixed port may answer from it too.
      if (from.port !== MIC_PORT) return;
      for (const { phone, link } of this.#connections.values()) {
        if (phone.address === from.address && link.receiveAck(sequence)) return;
      }
      return;
    }
    if (command !== "AUDIO") send({ sequence, message: { command: "ACK" } });
    // It was dropped, or the host restarted, and it would go on singing to nobody.
    const thinksItIsConnected = command === "AUDIO" || command === "STATE_SELECTION" || command === "CONNECTION_CODE";
    if (!thinksItIsConnected || this.#strangersTold.has(micId(from)) || this.#strangersTold.size >= MAX_PHONES) return;
    this.#strangersTold.add(micId(from));
    send({ sequence: STRANGER_SEQUENCE, message: { command: "CONNECTION_ERROR", reason: REFUSAL.connectionLost } });
  }

  #checkCode(connection: Connection, code: string): void {
    if (connection.stage === "admitted") return this.#tell(connection, { command: "CONNECTION_SUCCESSFUL" });
    if (this.#guard?.admits(connection.phone.address, code, this.#options.nowMs())) return this.#admit(connection);
    connection.stage = "refusedCode";
    connection.link.outbox.withdraw("CONNECTION_CHALLENGE");
    this.#tell(connection, { command: "CONNECTION_ERROR", reason: REFUSAL.wrongCode });
  }

  #admit(connection: Connection): void {
    if (this.#isFull()) return this.#sendAway(connection, REFUSAL.tooManyConnections);
    connection.stage = "admitted";
    this.#welcome(connection);
  }

  #welcome(connection: Connection): void {
    connection.link.outbox.withdrawAll();
    this.#tell(connection, { command: "CONNECTION_SUCCESSFUL" });
    this.#tell(connection, { command: "SESSION", id: this.#options.sessionId });
    this.#tell(connection, { command: "TIME_SYNC" });
    if (this.#currentSong !== null) this.#tell(connection, { command: "CURRENT_SONG", entryId: this.#currentSong });
    this.#seat(connection);
    if (this.#performing && connection.slot === null) this.#tell(connection, { command: "PERFORMANCE", on: true });
  }

  /** Gives or takes a slot to suit the phone's screen, and tells the room. */
  #seat(connection: Connection): void {
    if (connection.screen !== SCREEN.mic) this.#unseat(connection);
    else {
      if (connection.slot === null) {
        const taken = new Set(this.#admitted().map(({ slot }) => slot));
        connection.slot = 0;
        while (taken.has(connection.slot)) connection.slot++;
        this.#options.sink.joined(micInfo(connection.phone, connection.slot));
      }
      this.#tell(connection, { command: "MIC_SET", slot: connection.slot });
      if (this.#performing) this.#tell(connection, { command: "PERFORMANCE", on: true });
    }
    this.#roomChanged();
    this.#describeRoom(connection);
  }

  #unseat(connection: Connection): void {
    if (connection.slot === null) return;
    connection.slot = null;
    connection.link.outbox.withdraw("MIC_SET");
    connection.placer.endStream();
    this.#options.sink.left(micId(connection.phone));
  }

  #sendAway(connection: Connection, reason: number): void {
    this.#dismiss(connection);
    connection.link.outbox.withdraw("CONNECTION_CHALLENGE", "CONNECTION_SUCCESSFUL");
    this.#tell(connection, { command: "CONNECTION_ERROR", reason });
  }

  #remove(connection: Connection): void {
    this.#dismiss(connection);
    this.#connections.delete(micId(connection.phone));
  }

  #dismiss(connection: Connection): void {
    if (connection.stage === "admitted") this.#roomChanged();
    connection.stage = "leaving";
    this.#outOfDate.delete(connection);
    this.#unseat(connection);
  }

  #roomChanged(): void {
    for (const connection of this.#admitted()) this.#outOfDate.add(connection);
  }

  #describeRoom(connection: Connection): void {
    this.#outOfDate.delete(connection);
    const peers = this.#admitted();
    const screens = peers.map(({ screen }) => screen);
    this.#tell(connection, { command: "PEERS_STATE", ownIndex: peers.indexOf(connection), screens });
    // One slot is always shown as free, or the app might keep a third singer out.
    const used = peers.filter(({ slot }) => slot !== null).length;
    this.#tell(connection, { command: "MIC_STATE", used, total: Math.max(VISIBLE_SLOTS, used + 1) });
  }

  #admitted(): Connection[] {
    return [...this.#connections.values()].filter(({ stage }) => stage === "admitted");
  }

  #isFull(): boolean {
    return this.#admitted().length >= MAX_PHONES;
  }

  #tell(connection: Connection, message: Message): void {
    connection.link.outbox.send(message, this.#options.nowMs());
  }

  #tellAll(message: Message): void {
    for (const connection of this.#admitted()) this.#tell(connection, message);
  }
}
