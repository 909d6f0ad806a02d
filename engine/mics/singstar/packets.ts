/** The wire format of the SingStar Mic service; docs/singstar-protocol.md has the layouts. */
import { pcmBytes } from "../../audio/wav_writer.ts";
import { FieldReader, int32, int64, joinFields, text } from "./fields.ts";

/** The app knows no other ports. */
export const DISCOVERY_PORT = 2155;
export const MIC_PORT = 12000;

const COMMAND_NUMBERS = {
  CONNECT: 0,
  DISCONNECT: 1,
  RTT: 2,
  ACK: 3,
  CONNECTION_CHALLENGE: 4,
  CONNECTION_CODE: 5,
  CONNECTION_SUCCESSFUL: 6,
  CONNECTION_ERROR: 7,
  AUDIO: 256,
  MIC_SET: 257,
  TIME_SYNC: 258,
  PERFORMANCE: 259,
  STATE_SELECTION: 260,
  PEERS_STATE: 261,
  CATALOGUE_REFRESH: 262,
  PLAYLIST_REFRESH: 263,
  MIC_STATE: 264,
  CURRENT_SONG: 265,
  TELEMETRY: 266,
  SESSION: 267,
} as const;

export type CommandName = keyof typeof COMMAND_NUMBERS;

const COMMAND_NAMES = new Map<number, CommandName>(
  Object.entries(COMMAND_NUMBERS).map(([name, number]) => [number, name as CommandName]),
);

/** The reasons in a CONNECTION_ERROR that Descant gives. */
export const REFUSAL = { tooManyConnections: 0, wrongCode: 1, connectionLost: 20, hostClosed: 22 } as const;

/** The screens in a STATE_SELECTION that mean something to the host. Others are only passed on to peers. */
export const SCREEN = { home: -1, mic: 1 } as const;

export interface Audio {
  counter: number;
  currentUs: number;
  startUs: number;
  samples: Int16Array;
}

/** Commands with no body, or one that is not documented and so is not read. */
type BareCommand =
  | "DISCONNECT"
  | "RTT"
  | "ACK"
  | "CONNECTION_CHALLENGE"
  | "CONNECTION_SUCCESSFUL"
  | "TIME_SYNC"
  | "CATALOGUE_REFRESH"
  | "PLAYLIST_REFRESH"
  | "TELEMETRY";

export type Message =
  | { command: BareCommand }
  | { command: "CONNECT"; uuid: string; version: number }
  | { command: "CONNECTION_CODE"; code: string }
  | { command: "CONNECTION_ERROR"; reason: number }
  | { command: "AUDIO"; audio: Audio }
  | { command: "MIC_SET"; slot: number }
  | { command: "PERFORMANCE"; on: boolean }
  | { command: "STATE_SELECTION"; screen: number }
  | { command: "PEERS_STATE"; ownIndex: number; screens: number[] }
  | { command: "MIC_STATE"; used: number; total: number }
  | { command: "CURRENT_SONG"; entryId: number }
  | { command: "SESSION"; id: string };

export interface Packet {
  sequence: number;
  message: Message;
}

const HEADER_BYTES = 12;
const AUDIO_HEADER_BYTES = 24;
/** The documented limit is 8,000 bytes, which may or may not count the headers. */
const MAX_PACKET_BYTES = 8000 + HEADER_BYTES + AUDIO_HEADER_BYTES;

/** Reads a datagram, or gives null if it is malformed. Nothing in the result points into `bytes`. */
export function decodePacket(bytes: Uint8Array): Packet | null {
  if (bytes.length < HEADER_BYTES || bytes.length > MAX_PACKET_BYTES) return null;
  const fields = new FieldReader(bytes);
  const size = fields.int32();
  const command = COMMAND_NAMES.get(fields.int32());
  const sequence = fields.int32();
  if (!command || (size !== bytes.length && size !== bytes.length - HEADER_BYTES)) return null;
  const message = readMessage(command, fields);
  return fields.overran ? null : { sequence, message };
}

function readMessage(command: CommandName, fields: FieldReader): Message {
  switch (command) {
    case "CONNECT":
      return { command, uuid: fields.text(), version: fields.int32() };
    case "CONNECTION_CODE":
      // Whether the four bytes are characters or the digits' values is not documented.
      return { command, code: fields.text().replace(/[\0-\t]/g, (digit) => String(digit.charCodeAt(0))) };
    case "CONNECTION_ERROR":
      return { command, reason: fields.int32() };
    case "AUDIO": {
      const [counter, currentUs, startUs] = [fields.int32(), fields.int64(), fields.int64()];
      fields.int32(); // The declared length, over which the datagram's own is trusted.
      return { command, audio: { counter, currentUs, startUs, samples: fields.samples() } };
    }
    case "MIC_SET":
      return { command, slot: fields.int32() };
    case "PERFORMANCE":
      return { command, on: fields.byte() === 0 };
    case "STATE_SELECTION":
      return { command, screen: fields.int32() };
    case "PEERS_STATE":
      return { command, ownIndex: fields.byte(), screens: Array.from({ length: fields.byte() }, () => fields.int32()) };
    case "MIC_STATE":
      return { command, used: fields.int32(), total: fields.int32() };
    case "CURRENT_SONG":
      return { command, entryId: fields.int32() };
    case "SESSION":
      return { command, id: fields.text() };
    default:
      return { command };
  }
}

export function encodePacket({ sequence, message }: Packet): Uint8Array {
  const body = bodyFields(message);
  const size = body.reduce((sum, field) => sum + field.length, HEADER_BYTES);
  return joinFields([int32(size), int32(COMMAND_NUMBERS[message.command]), int32(sequence), ...body]);
}

function bodyFields(message: Message): ArrayLike<number>[] {
  switch (message.command) {
    case "CONNECT":
      return [text(message.uuid), int32(message.version)];
    case "CONNECTION_CODE":
      return [text(message.code)];
    case "CONNECTION_SUCCESSFUL":
      // Not documented, but the one server known to have talked to the app sends this byte.
      return [[1]];
    case "CONNECTION_ERROR":
      return [int32(message.reason)];
    case "AUDIO": {
      const { counter, currentUs, startUs, samples } = message.audio;
      return [int32(counter), int64(currentUs), int64(startUs), int32(samples.byteLength), pcmBytes(samples)];
    }
    case "MIC_SET":
      return [int32(message.slot)];
    case "PERFORMANCE":
      return [[message.on ? 0 : 1]];
    case "STATE_SELECTION":
      return [int32(message.screen)];
    case "PEERS_STATE":
      return [[message.ownIndex, message.screens.length], ...message.screens.map(int32)];
    case "MIC_STATE":
      return [int32(message.used), int32(message.total)];
    case "CURRENT_SONG":
      return [int32(message.entryId)];
    case "SESSION":
      return [text(message.id)];
    default:
      return [];
  }
}

/** How far one sequence number or audio counter lies after another, across the wrap of 32 bits. */
export function stepsAfter(later: number, earlier: number): number {
  return (later - earlier) | 0;
}
