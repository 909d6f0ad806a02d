import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { FakeParty, HOST_ADDRESS } from "./fake_party.ts";
import { audio, code, connect, ints, packet, screen } from "./wire.ts";

const sequences = (packets: { sequence: number }[]) => packets.map(({ sequence }) => sequence);
const times = (packets: { atMs: number }[]) => packets.map(({ atMs }) => atMs);

Deno.test("a phone is acknowledged, welcomed and told of the room", () => {
  const party = new FakeParty();
  const phone = party.phone().send(connect(41));
  assert.deepEqual(phone.got.map(({ name, sequence, body }) => [name, sequence, body.toString("hex")]), [
    ["ACK", 41, ""],
    ["SUCCESSFUL", 0, "01"],
    ["SESSION", 1, "00000007" + Buffer.from("tonight").toString("hex")],
    ["TIME_SYNC", 2, ""],
    ["PEERS", 3, "0001ffffffff"],
    ["MIC_STATE", 4, "0000000000000002"],
  ]);
  assert.deepEqual(party.sink.mics, []);
});

Deno.test("all but AUDIO and ACK is acknowledged, each time it comes", () => {
  const phone = new FakeParty().singer();
  phone.forget();
  const telemetry = packet("TELEMETRY", 7, Buffer.from("anything"));
  phone.send(telemetry, telemetry, packet("TIME_SYNC", 8, ints(1, 2)), packet("RTT", 9), audio(0, [1]));
  phone.send(packet("ACK", 99), packet("DISCONNECT", 0));
  assert.deepEqual(phone.got.map(({ name, sequence }) => name + sequence), ["ACK7", "ACK7", "ACK8", "ACK9", "ACK0"]);
});

Deno.test("without the party code a phone gets no slot, news or hearing", () => {
  const party = new FakeParty("0427");
  const phone = party.phone().send(connect(), code(1, "1234"), screen(2, 1), audio(0, [1]));
  party.server.room.setPerforming(true);
  party.wait(1000);
  assert.deepEqual(phone.got.map(({ name }) => name), ["ACK", "CHALLENGE", "ACK", "ERROR", "ACK"]);
  assert.deepEqual(phone.last("ERROR"), ints(1));
  assert.deepEqual([party.sink.mics, party.sink.chunks], [[], []]);

  phone.send(code(3, "0427"));
  assert.equal(phone.all("SUCCESSFUL").length, 1);
  assert.equal(party.sink.mics.length, 1);
  assert.equal(party.phone(5001).send(connect(), code(1, "\x00\x04\x02\x07")).all("SUCCESSFUL").length, 1);
});

Deno.test("a phone that starts over after a wrong code is challenged again", () => {
  const phone = new FakeParty("0427").phone().send(connect(), code(1, "1234"), connect(), code(1, "0427"));
  assert.equal(phone.all("CHALLENGE").length, 2);
  assert.equal(phone.all("SUCCESSFUL").length, 1);
});

Deno.test("guessing is slowed for the address, on any port, and for no other", () => {
  const party = new FakeParty("0427");
  const tries = (port: number, digits: string, address?: string) =>
    party.phone(port, address).send(connect(), code(1, digits)).all("SUCCESSFUL").length === 1;
  party.phone(1).send(connect(), ...Array(30).fill(code(1, "0000")));
  assert.equal(party.phone(1).all("ERROR").length, 1, "a repeated packet is one guess");
  for (let port = 2; port < 10; port++) tries(port, "0000");
  assert.ok(tries(10, "0427"));
  tries(11, "0000");
  assert.ok(!tries(12, "0427"));
  assert.ok(tries(12, "0427", "192.0.2.8"));
  party.wait(6000);
  assert.ok(tries(13, "0427"));
});

Deno.test("a packet is retried after 500, 1000 and 2000 ms, and then the phone is dropped", () => {
  const party = new FakeParty();
  const phone = party.singer();
  phone.acknowledges = false;
  party.server.room.tellAll({ command: "PLAYLIST_REFRESH" });
  party.wait(5400);
  assert.deepEqual(times(phone.all("PLAYLIST_REFRESH")), [0, 500, 1500, 3500]);
  assert.equal(new Set(sequences(phone.all("PLAYLIST_REFRESH"))).size, 1);
  assert.deepEqual(party.sink.gone, []);
  party.wait(200);
  assert.deepEqual(party.sink.gone, [party.sink.mics[0].id]);
  assert.ok(party.server.empty);
});

Deno.test("keep-alives hold a quiet phone, and find a vanished one however busy the party is", () => {
  const party = new FakeParty();
  const phone = party.singer();
  party.wait(10_000);
  assert.deepEqual(times(phone.all("RTT")), [3000, 6000, 9000]);
  assert.deepEqual(party.sink.gone, []);
  phone.acknowledges = false;
  for (let i = 0; i < 20; i++) {
    party.server.room.tellAll({ command: "PLAYLIST_REFRESH" });
    party.wait(400);
  }
  assert.equal(party.sink.gone.length, 1);
});

Deno.test("a dropped phone that sings on is told so, once a second, and comes back as the same microphone", () => {
  const party = new FakeParty();
  const phone = party.singer().send(audio(0, [1]));
  phone.acknowledges = false;
  party.wait(9000);
  phone.forget();
  phone.send(audio(1, [1]), audio(2, [1]));
  party.wait(1000);
  phone.send(audio(3, [1]));
  assert.deepEqual(phone.got.map(({ name, body }) => [name, body]), [["ERROR", ints(20)], ["ERROR", ints(20)]]);
  party.singer().send(audio(0, [1]));
  assert.deepEqual(party.sink.mics[1], party.sink.mics[0]);
  assert.deepEqual(party.sink.chunks.map(({ stream }) => stream), [1, 2]);
});

Deno.test("a repeated or overtaken screen does not undo a newer one, across the wrap of the numbers", () => {
  for (const first of [1, 2 ** 31 - 2]) {
    const party = new FakeParty();
    const at = (offset: number, state: number) => screen((first + offset) | 0, state);
    const phone = party.phone().send(connect(first - 1), at(0, 1), at(0, 1), at(2, 4), at(1, 1), at(0, 1));
    assert.equal(phone.all("ACK").length, 6);
    assert.deepEqual([phone.all("MIC_SET").length, party.sink.mics.length, party.sink.gone.length], [1, 1, 1]);
  }
});

Deno.test("a repeated CONNECT brings nothing new, and costs a singer nothing", () => {
  const party = new FakeParty();
  const phone = party.phone().send(connect(), connect(), screen(1, 1), audio(0, [1]));
  assert.equal(phone.all("SUCCESSFUL").length, 1);
  const seen = new Set(sequences(phone.got));
  phone.send(connect(), audio(1, [2]));
  assert.deepEqual(new Set(sequences(phone.got)), seen);
  assert.deepEqual(party.sink.gone, []);
  assert.deepEqual(party.sink.chunks.map(({ stream, position }) => [stream, position]), [[1, 0], [1, 1]]);
});

Deno.test("a phone that reconnects from the same port is served, whether or not its numbers start over", () => {
  for (const sequence of [0, 50]) {
    const party = new FakeParty();
    const phone = party.singer().send(screen(2, 4), screen(3, 1));
    party.server.room.setPerforming(true);
    party.wait(100);
    phone.forget();
    phone.send(connect(sequence));
    assert.equal(phone.all("SUCCESSFUL").length, 1);
    assert.deepEqual(phone.bodies("PERFORMANCE"), [Buffer.of(0)]);
    phone.send(screen(sequence + 1, -1));
    assert.deepEqual(phone.last("MIC_STATE"), ints(0, 2));
    phone.send(screen(sequence + 2, 1));
    assert.deepEqual([phone.last("MIC_SET"), phone.last("MIC_STATE")], [ints(0), ints(1, 2)]);
  }
});

Deno.test("a lost start is not retried once the song has stopped", () => {
  const party = new FakeParty();
  const phone = party.singer();
  phone.acknowledges = false;
  party.server.room.setPerforming(true);
  party.wait(100);
  party.server.room.setPerforming(false);
  party.wait(4000);
  assert.deepEqual(phone.bodies("PERFORMANCE").map((body) => [...body]), [[0], [1], [1], [1], [1]]);
});

Deno.test("port 12000 is tried when the source port does not answer, and its answers count", () => {
  const party = new FakeParty();
  const [source, fixed] = [party.phone(5000), party.phone(12000)];
  [source.acknowledges, fixed.acknowledges] = [false, true];
  source.send(connect());
  party.wait(20_000);
  assert.deepEqual(times(fixed.all("SUCCESSFUL")), [500]);
  source.send(screen(1, 1));
  assert.deepEqual([sequences(fixed.all("ACK")), fixed.bodies("MIC_SET")], [[1], [ints(0)]]);
});

Deno.test("port 12000 is left alone if the source port answers, or it is the host's or another phone's", () => {
  const party = new FakeParty();
  party.phone(5000, "192.0.2.9").send(connect());
  const neighbour = party.phone(12000);
  neighbour.acknowledges = true;
  neighbour.send(connect());
  for (const deaf of [party.phone(5000), party.phone(5000, HOST_ADDRESS)]) {
    deaf.acknowledges = false;
    deaf.send(connect());
  }
  party.wait(4000);
  assert.deepEqual([party.phone(12000, "192.0.2.9").got, party.phone(12000, HOST_ADDRESS).got], [[], []]);
  assert.equal(neighbour.all("SUCCESSFUL").length, 1);
});

Deno.test("the 128th phone is refused until one leaves", () => {
  const party = new FakeParty();
  for (let port = 1; port <= 127; port++) party.singer(port);
  const late = party.singer(128);
  assert.deepEqual([late.bodies("ERROR"), party.sink.mics.length], [[ints(0)], 127]);
  party.wait(200);
  assert.deepEqual(party.phone(1).last("MIC_STATE"), ints(127, 128));
  party.phone(5).send(packet("DISCONNECT", 0));
  assert.deepEqual(party.singer(128).last("MIC_SET"), ints(4));
});

Deno.test("phones that never give a code neither pile up nor keep others out", () => {
  const party = new FakeParty("0427");
  for (let port = 1; port <= 400; port++) party.phone(port).send(connect());
  const guest = party.phone(5000).send(connect(), code(1, "0427"));
  assert.equal(guest.all("SUCCESSFUL").length, 1);
  guest.send(packet("DISCONNECT", 0));
  party.wait(3000);
  assert.deepEqual([party.phone(145).all("RTT").length, party.phone(146).all("RTT").length], [0, 1]);
  party.nowMs = 120_000;
  party.wait(100);
  assert.deepEqual(party.phone(400).last("ERROR"), ints(20));
  assert.ok(party.server.empty);
});

Deno.test("closing stops the song and sends every phone away", () => {
  const party = new FakeParty();
  const phone = party.singer();
  party.server.room.setPerforming(true);
  party.server.close();
  assert.deepEqual([phone.last("PERFORMANCE"), phone.last("ERROR")], [Buffer.of(1), ints(22)]);
  assert.deepEqual(party.singer(5001).bodies("ERROR"), [ints(22)]);
  assert.deepEqual([party.sink.gone.length, party.server.empty], [1, false]);
  party.wait(20);
  assert.ok(party.server.empty);
});
