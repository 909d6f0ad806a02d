import { setTimeout as sleep } from "node:timers/promises";
import { type SingStarOptions, SingStarService } from "../../../../engine/mics/singstar/service.ts";
import { RecordingSink } from "./recording_sink.ts";

/** The real service and its worker, on free loopback ports. */
export async function startService(options: Partial<SingStarOptions> = {}) {
  const sink = new RecordingSink();
  const service = await SingStarService.start({
    bind: "127.0.0.1",
    discoveryPort: 0,
    micPort: 0,
    name: "Zoë's party",
    hostId: "host-1",
    code: null,
    sink,
    ...options,
  });
  const address = { host: "127.0.0.1", port: service.ports.mic! };
  return { service, sink, address, [Symbol.asyncDispose]: () => service.close() };
}

/** A bare loopback socket that keeps what it receives. */
export function rawSocket(port = 0) {
  const socket = Deno.listenDatagram({ transport: "udp", hostname: "127.0.0.1", port });
  const got: Uint8Array[] = [];
  const receiving = (async () => {
    for await (const [bytes] of socket) got.push(bytes);
  })();
  return {
    got,
    port: (socket.addr as Deno.NetAddr).port,
    async send(port: number, ...datagrams: Uint8Array[]) {
      for (const bytes of datagrams) await socket.send(bytes, { transport: "udp", hostname: "127.0.0.1", port });
    },
    async [Symbol.asyncDispose]() {
      socket.close();
      await receiving;
    },
  };
}

export async function until(holds: () => unknown) {
  for (const endMs = Date.now() + 30_000; !holds(); await sleep(5)) {
    if (Date.now() > endMs) throw new Error(`Gave up waiting for ${holds}`);
  }
}

/** No sample is zero, and neighbouring packets differ. */
export function ramp(length: number) {
  return Int16Array.from({ length }, (_, i) => 1 + i % 30_011);
}
