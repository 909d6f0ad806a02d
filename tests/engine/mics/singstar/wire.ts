/** Packets built and read by hand from the protocol's documentation, sharing no code with the product. */
import { Buffer } from "node:buffer";

const NUMBERS = {
  ...numbered(0, "CONNECT DISCONNECT RTT ACK CHALLENGE CODE SUCCESSFUL ERROR"),
  ...numbered(256, "AUDIO MIC_SET TIME_SYNC PERFORMANCE STATE PEERS CATALOGUE_REFRESH PLAYLIST_REFRESH"),
  ...numbered(264, "MIC_STATE CURRENT_SONG TELEMETRY SESSION"),
};

function numbered(first: number, names: string) {
  return Object.fromEntries(names.split(" ").map((name, i) => [name, first + i]));
}

export function ints(...values: number[]) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, i) => bytes.writeInt32BE(value, i * 4));
  return bytes;
}

export function packet(name: string, sequence: number, ...body: Uint8Array[]) {
  const data = Buffer.concat(body);
  return Buffer.concat([ints(12 + data.length, NUMBERS[name], sequence), data]);
}

export function connect(sequence = 0) {
  return packet("CONNECT", sequence, ints(17), Buffer.from("02:00:00:00:00:00"), ints(131073));
}

export function code(sequence: number, digits: string) {
  return packet("CODE", sequence, ints(4), Buffer.from(digits));
}

export function screen(sequence: number, state: number) {
  return packet("STATE", sequence, ints(state));
}

export function audio(counter: number, samples: number[], { currentUs = 0, startUs = 0, declared = NaN } = {}) {
  const rest = Buffer.alloc(20 + samples.length * 2);
  rest.writeBigInt64BE(BigInt(currentUs), 0);
  rest.writeBigInt64BE(BigInt(startUs), 8);
  rest.writeInt32BE(Number.isNaN(declared) ? samples.length * 2 : declared, 16);
  samples.forEach((sample, i) => rest.writeInt16LE(sample, 20 + i * 2));
  return packet("AUDIO", 0, ints(counter), rest);
}

export function read(datagram: Uint8Array) {
  const bytes = Buffer.from(datagram);
  if (bytes.readInt32BE(0) !== bytes.length) throw new Error("The size field does not count the header");
  const name = Object.keys(NUMBERS).find((name) => NUMBERS[name] === bytes.readInt32BE(4))!;
  return { name, sequence: bytes.readInt32BE(8), body: bytes.subarray(12) };
}

export type Read = ReturnType<typeof read>;
