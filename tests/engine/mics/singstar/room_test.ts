import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { FakeParty } from "./fake_party.ts";
import { audio, connect, ints, packet, screen } from "./wire.ts";

Deno.test("the microphone screen takes the lowest free slot, and leaving it frees that slot", () => {
  const party = new FakeParty();
  const [a, b, c] = [party.singer(1), party.singer(2), party.singer(3)];
  assert.deepEqual([a, b, c].map((phone) => phone.last("MIC_SET")), [ints(0), ints(1), ints(2)]);
  assert.deepEqual(party.sink.mics[1], {
    id: "singstar-192-0-2-7-2",
    deviceKey: "singstar-192-0-2-7",
    kind: "singstar",
    name: "Phone 2",
  });
  a.send(screen(2, 4), audio(0, [1]));
  b.send(packet("DISCONNECT", 0));
  assert.deepEqual(party.sink.gone, [party.sink.mics[0].id, party.sink.mics[1].id]);
  assert.deepEqual(party.sink.chunks, []);
  assert.deepEqual(party.singer(4).last("MIC_SET"), ints(0));
  assert.deepEqual(c.bodies("MIC_SET"), [ints(2)]);
});

Deno.test("an IPv6 phone's id is safe in a URL", () => {
  const party = new FakeParty();
  party.phone(9, "2001:db8::7").send(connect(), screen(1, 1));
  assert.match(party.sink.mics[0].id, /^[\w-]+$/);
});

Deno.test("everyone learns of each change of screen, with their own index", () => {
  const party = new FakeParty();
  const [a, b, c] = [party.singer(1), party.phone(2).send(connect()), party.phone(3).send(connect(), screen(1, 4))];
  party.wait(20);
  [a, b, c].forEach((phone, index) => {
    assert.deepEqual(phone.last("PEERS"), Buffer.concat([Buffer.of(index, 3), ints(1, -1, 4)]));
    assert.deepEqual(phone.last("MIC_STATE"), ints(1, 2));
  });
  a.send(packet("DISCONNECT", 0));
  party.wait(20);
  assert.deepEqual(c.last("PEERS"), Buffer.concat([Buffer.of(1, 2), ints(-1, 4)]));
  assert.deepEqual(c.last("MIC_STATE"), ints(0, 2));
});

Deno.test("a phone that connects or takes a slot in mid-song is told of the song", () => {
  const party = new FakeParty();
  party.server.room.setCurrentSong(12);
  party.server.room.setPerforming(true);
  const phone = party.phone().send(connect());
  assert.deepEqual([phone.bodies("CURRENT_SONG"), phone.bodies("PERFORMANCE")], [[ints(12)], [Buffer.of(0)]]);
  assert.equal(phone.send(screen(1, 1)).all("PERFORMANCE").length, 2);

  party.server.room.setCurrentSong(null);
  party.server.room.setPerforming(false);
  assert.deepEqual(phone.last("PERFORMANCE"), Buffer.of(1));
  const later = party.singer(5001);
  assert.deepEqual([later.all("CURRENT_SONG"), later.all("PERFORMANCE")], [[], []]);
});

Deno.test("each performance is a new stream, which a packet after the stop still joins", () => {
  const party = new FakeParty();
  const { room } = party.server;
  const phone = party.singer();
  room.setPerforming(true);
  phone.send(audio(0, [1, -2]));
  room.setPerforming(true);
  room.setPerforming(false);
  party.wait(40);
  phone.send(audio(1, [3, 4]));
  room.setPerforming(true);
  phone.send(audio(2, [5, 6]));
  assert.deepEqual(
    party.sink.chunks.map((chunk) => [chunk.stream, chunk.position, chunk.arrivedAtMs, ...chunk.samples]),
    [
      [1, 0, 0, 1, -2],
      [1, 2, 40, 3, 4],
      [2, 4, 40, 5, 6],
    ],
  );
});
