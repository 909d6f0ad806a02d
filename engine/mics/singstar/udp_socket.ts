import { setTimeout as sleep } from "node:timers/promises";
import type { Endpoint } from "./link.ts";

/** The largest datagram that UDP carries, so that none is cut short and then taken for whole. */
const RECEIVE_BYTES = 65_536;
const ERRORS_BEFORE_REST = 100;
const REST_MS = 10;

/** A UDP socket that outlives the network's errors. */
export class UdpSocket {
  readonly port: number;
  readonly #socket: Deno.DatagramConn;
  readonly #sending = new Set<Promise<unknown>>();
  #receiving: Promise<void> | undefined;
  #closed = false;

  constructor(socket: Deno.DatagramConn) {
    this.#socket = socket;
    this.port = (socket.addr as Deno.NetAddr).port;
  }

  /** Throws if the port cannot be bound. */
  static bind({ address, port }: Endpoint): UdpSocket {
    return new UdpSocket(Deno.listenDatagram({ transport: "udp", hostname: address, port }));
  }

  /** The bytes are valid only during the call: reusing one buffer saves two thirds of the cost of receiving. */
  listen(onDatagram: (bytes: Uint8Array, from: Endpoint) => void): void {
    this.#receiving = this.#receive(onDatagram);
  }

  /** A datagram that cannot be sent is lost like any other, and the protocol's retries see to it. */
  send(bytes: Uint8Array, to: Endpoint): void {
    if (this.#closed) return;
    const done = (): boolean => this.#sending.delete(sending);
    const sending = this.#socket.send(bytes, { transport: "udp", hostname: to.address, port: to.port }).then(
      done,
      done,
    );
    this.#sending.add(sending);
  }

  /** Lets what was sent leave first. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await Promise.all(this.#sending);
    this.#socket.close();
    await this.#receiving;
  }

  async #receive(onDatagram: (bytes: Uint8Array, from: Endpoint) => void): Promise<void> {
    const buffer = new Uint8Array(RECEIVE_BYTES);
    let errors = 0;
    while (!this.#closed) {
      // Windows reports an ICMP "port unreachable" for an earlier send as an error here.
      const received = await this.#socket.receive(buffer).catch(() => null);
      if (received) {
        errors = 0;
        const { hostname, port } = received[1] as Deno.NetAddr;
        try {
          onDatagram(received[0], { address: hostname, port });
        } catch (error) {
          console.error("A SingStar packet could not be handled:", error);
        }
      } else if (++errors > ERRORS_BEFORE_REST) await sleep(REST_MS);
    }
  }
}
