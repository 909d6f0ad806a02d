import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { decodePacket, encodePacket } from "../../../../engine/mics/singstar/packets.ts";
import { FakeParty } from "./fake_party.ts";
import { audio, code, connect, ints, packet, screen } from "./wire.ts";

const VALID = [
  connect(3),
  code(4, "1234"),
  screen(5, 1),
  audio(-7, [1, -2, 32767, -32768], { currentUs: 1_700_000_000_123_456, startUs: -5 }),
  packet("ERROR", 1, ints(-1)),
  packet("MIC_SET", 1, ints(1)),
  packet("PERFORMANCE", 1, Buffer.of(0)),
  packet("PEERS", 1, Buffer.of(1, 2), ints(-1, 4)),
  packet("MIC_STATE", 1, ints(1, 2)),
  packet("CURRENT_SONG", 1, ints(9)),
  packet("SESSION", 1, ints(2), Buffer.from("é")),
  packet("ACK", -1),
  packet("DISCONNECT", 0),
];

function resized(bytes: Uint8Array, size = bytes.length) {
  return Buffer.concat([ints(size), bytes.subarray(4)]);
}

Deno.test("audio has big-endian fields and little-endian samples", () => {
  const hex = "00000028 00000100 00000009 00000102 0000000100000002 0000000000000003 00000004 0100 feff";
  assert.deepEqual(decodePacket(Buffer.from(hex.replaceAll(" ", ""), "hex")), {
    sequence: 9,
    message: {
      command: "AUDIO",
      audio: { counter: 258, currentUs: 2 ** 32 + 2, startUs: 3, samples: Int16Array.of(1, -2) },
    },
  });
});

Deno.test("packets built by hand are written back byte for byte", () => {
  for (const bytes of VALID) assert.deepEqual(Buffer.from(encodePacket(decodePacket(bytes)!)), bytes);
});

Deno.test("the size field may leave out the header", () => {
  for (const bytes of VALID) assert.deepEqual(decodePacket(resized(bytes, bytes.length - 12)), decodePacket(bytes));
});

Deno.test("the datagram is trusted over the audio's length field, and an odd byte is left out", () => {
  const honest = decodePacket(audio(0, [1, 2]));
  for (const declared of [0, 2, 800, -1]) assert.deepEqual(decodePacket(audio(0, [1, 2], { declared })), honest);
  assert.deepEqual(decodePacket(resized(audio(0, [1, 2, 3]).subarray(0, -1))), honest);
});

Deno.test("samples are copied out of the receive buffer", () => {
  const bytes = audio(0, [1, 2]);
  const decoded = decodePacket(bytes);
  bytes.fill(0);
  assert.deepEqual(decoded, decodePacket(audio(0, [1, 2])));
});

Deno.test("malformed packets are refused", () => {
  const malformed = {
    "empty": Buffer.of(),
    "short header": ints(8, 3),
    "unknown command": ints(12, 99, 0),
    "wrong size": resized(screen(1, 1), 9999),
    "negative size": resized(screen(1, 1), -1),
    "screen without a body": packet("STATE", 1),
    "CONNECT without a version": resized(connect().subarray(0, -4)),
    "text longer than the packet": packet("CODE", 1, ints(2 ** 31 - 1), Buffer.from("1234")),
    "text of negative length": packet("CONNECT", 1, ints(-4, 1)),
    "audio cut in its header": resized(audio(0, []).subarray(0, -1)),
    "over the limit": audio(0, Array(4001).fill(0)),
  };
  for (const [name, bytes] of Object.entries(malformed)) assert.equal(decodePacket(bytes), null, name);
  assert.notEqual(decodePacket(audio(0, Array(4000).fill(0))), null);
});

const damaged = fc.tuple(
  fc.constantFrom(...VALID),
  fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
  fc.uint8Array({ maxLength: 8 }),
  fc.nat(3),
).map(([valid, changes, tail, cut]) => {
  const bytes = resized(Buffer.concat([valid.subarray(0, valid.length - cut), tail]));
  for (const [at, value] of changes) bytes[at % bytes.length] = value;
  return bytes;
});
const datagrams = fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array({ maxLength: 60 }));

Deno.test("fuzz: any bytes are refused, or read as something that can be written again", async () => {
  const property = fc.property(datagrams, (bytes) => {
    const decoded = decodePacket(bytes);
    if (decoded) assert.equal(decodePacket(encodePacket(decoded))?.message.command, decoded.message.command);
  });
  await fc.assert(property, { seed: 2155, numRuns: 5000 });
});

Deno.test("fuzz: no run of datagrams stops the host from serving the next phone", async () => {
  const steps = fc.array(fc.tuple(datagrams, fc.nat(2), fc.nat(300)), { maxLength: 60, size: "max" });
  const property = fc.property(steps, (steps) => {
    const party = new FakeParty();
    for (const port of [0, 1]) party.singer(port);
    for (const [bytes, port, waitMs] of steps) {
      party.phone(port).send(bytes);
      party.wait(waitMs);
    }
    assert.ok(party.sink.chunks.every(({ position }) => Number.isSafeInteger(position)));
    party.singer(9).send(audio(0, [42]));
    assert.deepEqual(party.sink.chunks.at(-1)?.samples, Int16Array.of(42));
    party.server.close();
    assert.equal(party.sink.gone.length, party.sink.mics.length);
  });
  await fc.assert(property, { seed: 12000, numRuns: 100 });
});
