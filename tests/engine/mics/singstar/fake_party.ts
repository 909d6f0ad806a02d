import { MicServer } from "../../../../engine/mics/singstar/mic_server.ts";
import { RecordingSink } from "./recording_sink.ts";
import * as wire from "./wire.ts";

export const HOST_ADDRESS = "192.0.2.1";

/** One address and port, and all that was sent to it. Nothing here touches a socket. */
class FakePhone {
  readonly got: (wire.Read & { atMs: number })[] = [];
  acknowledges: boolean;
  #acknowledged = 0;

  constructor(private party: FakeParty, readonly address: string, readonly port: number) {
    // Nothing listens on the fallback port unless a test says so.
    this.acknowledges = port !== 12000;
  }

  send(...datagrams: Uint8Array[]) {
    for (const datagram of datagrams) this.party.server.receive(datagram, this);
    this.answer();
    return this;
  }

  answer() {
    for (const { name, sequence } of this.got.slice(this.#acknowledged)) {
      if (this.acknowledges && name !== "ACK") this.party.server.receive(wire.packet("ACK", sequence), this);
    }
    this.#acknowledged = this.got.length;
  }

  all(name: string) {
    return this.got.filter((packet) => packet.name === name);
  }

  bodies(name: string) {
    return this.all(name).map(({ body }) => body);
  }

  last(name: string) {
    return this.bodies(name).at(-1);
  }

  forget() {
    this.got.length = this.#acknowledged = 0;
  }
}

/** The real state machine on a fake clock and network. */
export class FakeParty {
  nowMs = 0;
  readonly sink = new RecordingSink();
  readonly server: MicServer;
  readonly #phones = new Map<string, FakePhone>();

  constructor(code: string | null = null) {
    this.server = new MicServer({
      code,
      sessionId: "tonight",
      sink: this.sink,
      nowMs: () => this.nowMs,
      isOwnAddress: (address) => address === HOST_ADDRESS,
      send: (bytes, to) => this.phone(to.port, to.address).got.push({ ...wire.read(bytes), atMs: this.nowMs }),
    });
  }

  phone(port = 5000, address = "192.0.2.7") {
    const key = `${address} ${port}`;
    if (!this.#phones.has(key)) this.#phones.set(key, new FakePhone(this, address, port));
    return this.#phones.get(key)!;
  }

  /** A phone that has connected and gone to the microphone screen. */
  singer(port = 5000) {
    return this.phone(port).send(wire.connect(), wire.screen(1, 1));
  }

  wait(ms: number) {
    for (const endMs = this.nowMs + ms; this.nowMs < endMs;) {
      for (const phone of this.#phones.values()) phone.answer();
      this.nowMs += 20;
      this.server.tick();
    }
  }
}
