import assert from "node:assert/strict";
import { UdpSocket } from "../../../../engine/mics/singstar/udp_socket.ts";
import { until } from "./loopback.ts";

// Linux does not report ICMP errors on an unconnected socket, so this one plays the part of Windows.
Deno.test("errors in sending and receiving do not stop the loop", async () => {
  const addr = { transport: "udp", hostname: "127.0.0.1", port: 1 };
  const closed = Promise.withResolvers<never>();
  const reset = () => Promise.reject(new Deno.errors.ConnectionReset());
  const receipts = [reset, reset, () => Promise.resolve([Uint8Array.of(42), addr])];
  const socket = new UdpSocket({
    addr,
    send: reset,
    receive: () => receipts.shift()?.() ?? closed.promise,
    close: () => closed.reject(new Deno.errors.BadResource()),
  } as unknown as Deno.DatagramConn);
  const got: number[] = [];
  socket.listen((bytes) => got.push(...bytes));
  socket.send(Uint8Array.of(1), { address: "127.0.0.1", port: 1 });
  await until(() => got.length);
  await socket.close();
  assert.deepEqual(got, [42]);
});
