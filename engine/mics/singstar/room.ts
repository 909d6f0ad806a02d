import type { MicSink } from "../mic.ts";
import { type Connection, micId, micInfo } from "./connection.ts";
import { type Message, SCREEN } from "./packets.ts";

/** PEERS_STATE counts phones in one byte, which the app may read as signed. */
const MAX_PHONES = 127;
/** The slots that the app can show. */
const VISIBLE_SLOTS = 2;
/** Telling a full room at once would draw more acknowledgements than the socket's buffer holds. */
const UPDATES_PER_TICK = 16;

/** The phones that are admitted: their slots, and what they know of each other and of the song. */
export class Room {
  readonly #sink: MicSink;
  readonly #sessionId: string;
  readonly #phones = new Set<Connection>();
  /** Those that have yet to hear of a change in peers or slots. */
  readonly #outOfDate = new Set<Connection>();
  #performing = false;
  #currentSong: number | null = null;

  constructor(sink: MicSink, sessionId: string) {
    this.#sink = sink;
    this.#sessionId = sessionId;
  }

  get full(): boolean {
    return this.#phones.size >= MAX_PHONES;
  }

  /** Tells a phone all that it needs to know, whether it is new or has reconnected. */
  welcome(connection: Connection): void {
    const { link } = connection;
    this.#phones.add(connection);
    link.outbox.withdrawAll();
    link.tell({ command: "CONNECTION_SUCCESSFUL" });
    link.tell({ command: "SESSION", id: this.#sessionId });
    link.tell({ command: "TIME_SYNC" });
    if (this.#currentSong !== null) link.tell({ command: "CURRENT_SONG", entryId: this.#currentSong });
    this.seat(connection);
    if (this.#performing && connection.slot === null) link.tell({ command: "PERFORMANCE", on: true });
  }

  /** Gives or takes a slot to suit the phone's screen. */
  seat(connection: Connection): void {
    if (connection.screen === SCREEN.mic) {
      if (connection.slot === null) {
        connection.slot = this.#freeSlot();
        this.#sink.joined(micInfo(connection.phone, connection.slot));
      }
      connection.link.tell({ command: "MIC_SET", slot: connection.slot });
      if (this.#performing) connection.link.tell({ command: "PERFORMANCE", on: true });
    } else this.#unseat(connection);
    this.#changed();
    this.#describeTo(connection);
  }

  leave(connection: Connection): void {
    if (!this.#phones.delete(connection)) return;
    this.#outOfDate.delete(connection);
    this.#unseat(connection);
    this.#changed();
  }

  tick(): void {
    for (const connection of [...this.#outOfDate].slice(0, UPDATES_PER_TICK)) this.#describeTo(connection);
  }

  setPerforming(on: boolean): void {
    if (on === this.#performing) return;
    this.#performing = on;
    for (const { placer } of this.#phones) {
      // After a stop the stream stays open, for the packets that are still on their way.
      if (on) placer.endStream();
      else placer.tick(Infinity);
    }
    this.tellAll({ command: "PERFORMANCE", on });
  }

  /** The protocol has no word for "no song", so null only stops naming the last one. */
  setCurrentSong(entryId: number | null): void {
    this.#currentSong = entryId;
    if (entryId !== null) return this.tellAll({ command: "CURRENT_SONG", entryId });
    for (const { link } of this.#phones) link.outbox.withdraw("CURRENT_SONG");
  }

  tellAll(message: Message): void {
    for (const { link } of this.#phones) link.tell(message);
  }

  #freeSlot(): number {
    const taken = new Set([...this.#phones].map(({ slot }) => slot));
    let slot = 0;
    while (taken.has(slot)) slot++;
    return slot;
  }

  #unseat(connection: Connection): void {
    if (connection.slot === null) return;
    connection.slot = null;
    connection.link.outbox.withdraw("MIC_SET");
    connection.placer.endStream();
    this.#sink.left(micId(connection.phone));
  }

  #changed(): void {
    for (const connection of this.#phones) this.#outOfDate.add(connection);
  }

  #describeTo(connection: Connection): void {
    this.#outOfDate.delete(connection);
    const peers = [...this.#phones];
    const screens = peers.map(({ screen }) => screen);
    connection.link.tell({ command: "PEERS_STATE", ownIndex: peers.indexOf(connection), screens });
    // One slot is always shown as free, or the app might keep a third singer out.
    const used = peers.filter(({ slot }) => slot !== null).length;
    connection.link.tell({ command: "MIC_STATE", used, total: Math.max(VISIBLE_SLOTS, used + 1) });
  }
}
