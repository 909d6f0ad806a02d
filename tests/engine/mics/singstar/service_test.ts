import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { hostNowMs } from "../../../../engine/host_clock.ts";
import { rawSocket, startService, until } from "./loopback.ts";
import { audio, code, connect, ints, packet, read, screen } from "./wire.ts";

const SEARCH = Buffer.from("SRCH * HTTP/1.1\nST: device-discovery-protocol-version:00000000\n");

async function bodyOf(socket: { got: Uint8Array[] }, name: string) {
  const find = () => socket.got.map(read).find((packet) => packet.name === name);
  await until(find);
  return find()!.body;
}

Deno.test("discovery answers the source port, and a name cannot add a header", async () => {
  await using host = await startService({ name: "Zoë's party\r\nhost-id:forged" });
  await using phone = rawSocket();
  await phone.send(host.service.ports.discovery!, SEARCH);
  await until(() => phone.got.length);
  assert.equal(
    Buffer.from(phone.got[0]).toString(),
    "HTTP/1.1 300 OK\nhost-name:Zoë's party host-id:forged\nhost-type:mic\nhost-request-port:2155\nhost-id:host-1\n",
  );
});

Deno.test("a phone of hand-built packets gives the code, sings, hears the news and is sent away", async () => {
  await using host = await startService({ code: "0427" });
  await using phone = rawSocket();
  const { service, sink, address: { port } } = host;
  await phone.send(port, connect());
  await bodyOf(phone, "CHALLENGE");
  await phone.send(port, code(1, "0427"), screen(2, 1));
  assert.deepEqual(await bodyOf(phone, "MIC_SET"), ints(0));

  service.setCurrentSong(7);
  service.refreshPlaylist();
  service.refreshCatalogue();
  service.setPerforming(true);
  assert.deepEqual(await bodyOf(phone, "PERFORMANCE"), Buffer.of(0));
  assert.deepEqual(await bodyOf(phone, "CURRENT_SONG"), ints(7));
  await bodyOf(phone, "PLAYLIST_REFRESH");
  await bodyOf(phone, "CATALOGUE_REFRESH");

  const sentAtMs = hostNowMs();
  await phone.send(port, audio(0, [1, -2]), audio(3, [7, 8]), audio(1, [3, 4]), audio(1, [3, 4]));
  await until(() => sink.chunks.length === 4);
  assert.equal(sink.mics[0].id, `singstar-127-0-0-1-${phone.port}`);
  assert.deepEqual([...sink.laidOut(sink.mics[0].id, 8)], [1, -2, 3, 4, 0, 0, 7, 8]);
  assert.ok(sink.chunks.every(({ arrivedAtMs }) => arrivedAtMs > sentAtMs - 50 && arrivedAtMs < hostNowMs() + 50));

  await service.close();
  assert.deepEqual(await bodyOf(phone, "ERROR"), ints(22));
  assert.deepEqual(sink.gone, [sink.mics[0].id]);
  await using freed = rawSocket(port);
  assert.equal(freed.port, port);
});

Deno.test("malformed packets on either port are counted and unanswered, and both ports go on", async () => {
  await using host = await startService();
  await using phone = rawSocket();
  const { discovery, mic } = host.service.ports;
  await phone.send(mic!, Buffer.of(), ints(12, 99, 0), packet("STATE", 1), Buffer.alloc(9000));
  await phone.send(discovery!, Buffer.of(255, 254), Buffer.from("GET / HTTP/1.1\r\n\r\n"));
  await until(() => host.service.malformedPackets === 6);
  assert.deepEqual(phone.got, []);
  await phone.send(discovery!, SEARCH);
  await until(() => phone.got.shift());
  await phone.send(mic!, connect());
  await bodyOf(phone, "SUCCESSFUL");
});

Deno.test("a phone whose port has closed disturbs no other", async () => {
  await using host = await startService();
  await using phone = rawSocket();
  {
    await using vanishing = rawSocket();
    await vanishing.send(host.address.port, connect());
    await bodyOf(vanishing, "SUCCESSFUL");
  }
  host.service.refreshPlaylist();
  await phone.send(host.address.port, connect(), screen(1, 1));
  assert.deepEqual(await bodyOf(phone, "MIC_SET"), ints(0));
});

Deno.test("a port in use is reported, and the other still runs", async () => {
  await using taken = rawSocket();
  await using phone = rawSocket();
  await using noMic = await startService({ micPort: taken.port });
  await using noDiscovery = await startService({ discoveryPort: taken.port });
  for (const [{ service }, name] of [[noMic, "mic"], [noDiscovery, "discovery"]] as const) {
    assert.equal(service.ports[name], null);
    assert.deepEqual(service.failures.map(({ service, port, inUse }) => [service, port, inUse]), [
      [name, taken.port, true],
    ]);
  }
  noMic.service.setPerforming(true);
  await phone.send(noMic.service.ports.discovery!, SEARCH);
  await until(() => phone.got.shift());
  await phone.send(noDiscovery.address.port, connect());
  await bodyOf(phone, "SUCCESSFUL");
});
