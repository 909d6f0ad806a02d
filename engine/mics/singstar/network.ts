import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../errors.ts";
import { hostNowMs } from "../../host_clock.ts";
import { discoveryReply, isSearch } from "./discovery.ts";
import { MicServer } from "./mic_server.ts";
import { UdpSocket } from "./udp_socket.ts";
import type { BindFailure, NetworkEvent, NetworkOrder, NetworkSettings } from "./worker_messages.ts";

const TICK_MS = 20;
/** The least time between messages to the main thread. An event after a quiet spell goes at once. */
const BATCH_MS = 2;
/** Long enough for one retry of the goodbye. */
const GOODBYE_MS = 700;
/** A laptop can change networks during a party. */
const ADDRESSES_KEPT_MS = 5000;

/** The network worker's body: both UDP services, joined to their sockets and the clock. */
export class SingStarNetwork {
  readonly #post: (events: NetworkEvent[]) => void;
  readonly #sockets: (UdpSocket | null)[];
  readonly #server: MicServer;
  readonly #ticker: ReturnType<typeof setInterval>;
  #batch: NetworkEvent[] = [];
  #postedAtMs = 0;
  #malformed = 0;
  #malformedPosted = 0;
  #own = { addresses: new Set<string>(), readAtMs: -Infinity };

  constructor(settings: NetworkSettings, post: (events: NetworkEvent[]) => void) {
    this.#post = post;
    const failures: BindFailure[] = [];
    const bind = (service: BindFailure["service"], port: number): UdpSocket | null => {
      try {
        return UdpSocket.bind({ address: settings.bind, port });
      } catch (error) {
        failures.push({ service, port, message: messageOf(error), inUse: error instanceof Deno.errors.AddrInUse });
        return null;
      }
    };
    const [discovery, mic] = this.#sockets = [bind("discovery", settings.discoveryPort), bind("mic", settings.micPort)];
    this.#server = new MicServer({
      code: settings.code,
      sessionId: crypto.randomUUID(),
      nowMs: hostNowMs,
      send: (bytes, to) => mic?.send(bytes, to),
      isOwnAddress: (address) => address === settings.bind || this.#isOwnAddress(address),
      onAdmitted: (address) => this.#report({ type: "admitted", address }),
      sink: {
        joined: (mic) => this.#report({ type: "joined", mic }),
        heard: (micId, chunk) => this.#report({ type: "heard", micId, chunk }),
        left: (micId) => this.#report({ type: "left", micId }),
      },
    });
    const reply = discoveryReply(settings);
    discovery?.listen((bytes, from) => isSearch(bytes) ? discovery.send(reply, from) : this.#malformed++);
    mic?.listen((bytes, from) => this.#server.receive(bytes, from) || this.#malformed++);
    this.#ticker = setInterval(() => this.#tick(), TICK_MS);
    this.#report({ type: "started", ports: { discovery: discovery?.port ?? null, mic: mic?.port ?? null }, failures });
  }

  async obey(order: Exclude<NetworkOrder, { type: "start" }>): Promise<void> {
    switch (order.type) {
      case "performing":
        return this.#server.room.setPerforming(order.on);
      case "currentSong":
        return this.#server.room.setCurrentSong(order.entryId);
      case "code":
        return this.#server.setCode(order.code);
      case "refreshPlaylist":
        return this.#server.room.tellAll({ command: "PLAYLIST_REFRESH" });
      case "refreshCatalogue":
        return this.#server.room.tellAll({ command: "CATALOGUE_REFRESH" });
      case "close":
        return await this.#close();
    }
  }

  #tick(): void {
    this.#server.tick();
    if (this.#malformed === this.#malformedPosted) return;
    this.#malformedPosted = this.#malformed;
    this.#report({ type: "malformed", total: this.#malformed });
  }

  async #close(): Promise<void> {
    this.#server.close();
    const deadlineMs = hostNowMs() + GOODBYE_MS;
    while (!this.#server.empty && hostNowMs() < deadlineMs) await sleep(TICK_MS);
    clearInterval(this.#ticker);
    await Promise.all(this.#sockets.map((socket) => socket?.close()));
    this.#report({ type: "closed" });
  }

  #report(event: NetworkEvent): void {
    if (this.#batch.push(event) > 1) return;
    const waitMs = this.#postedAtMs + BATCH_MS - hostNowMs();
    if (waitMs > 0) setTimeout(() => this.#flush(), waitMs);
    else this.#flush();
  }

  #flush(): void {
    const batch = this.#batch;
    this.#batch = [];
    this.#postedAtMs = hostNowMs();
    this.#post(batch);
  }

  #isOwnAddress(address: string): boolean {
    const nowMs = hostNowMs();
    if (nowMs - this.#own.readAtMs > ADDRESSES_KEPT_MS) {
      this.#own = { addresses: new Set(Deno.networkInterfaces().map((found) => found.address)), readAtMs: nowMs };
    }
    return this.#own.addresses.has(address.replace(/^::ffff:/, ""));
  }
}
