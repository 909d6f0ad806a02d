import { MAX_FILE_BYTES } from "../../limits.ts";
import type { Report } from "../../report.ts";
import { type MidiEvent, readEvents } from "./events.ts";

export interface Track {
  /** XF's own chunks hold events like a track's. */
  kind: "MTrk" | "XFIH" | "XFKM";
  events: MidiEvent[];
}

export interface MidiFile {
  /** As in the header: ticks a quarter note, or with the top bit set, SMPTE frames and ticks a frame. */
  division: number;
  tracks: Track[];
}

/** A busy five-minute song has about 50,000 events in 30 tracks. */
const MAX_EVENTS = 500_000;
const MAX_TRACKS = 1000;
/** Old Macintosh files have 128 bytes before the header. */
const MACBINARY_BYTES = 128;
const KINDS = ["MTrk", "XFIH", "XFKM"] as const;

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function isRiff(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === "RIFF" && tagAt(bytes, 8) === "RMID";
}

export function isMidi(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === "MThd" || isRiff(bytes) || (bytes[0] === 0 && tagAt(bytes, MACBINARY_BYTES) === "MThd");
}

function unwrap(bytes: Uint8Array): Uint8Array {
  if (!isRiff(bytes)) return bytes[0] === 0 ? bytes.subarray(MACBINARY_BYTES) : bytes;
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = viewOf(bytes).getUint32(at + 4, true);
    if (tagAt(bytes, at) === "data") return bytes.subarray(at + 8, at + 8 + size);
    at += 8 + size + size % 2;
  }
  return new Uint8Array();
}

/** Searching, rather than trusting lengths, passes over unknown chunks and finds the way back after a damaged one. */
function nextChunk(bytes: Uint8Array, from: number): { at: number; kind: Track["kind"] } | null {
  for (let at = from; at + 8 <= bytes.length; at++) {
    if (bytes[at] !== 0x4d && bytes[at] !== 0x58) continue;
    const kind = KINDS.find((kind) => kind === tagAt(bytes, at));
    if (kind) return { at, kind };
  }
  return null;
}

function readTracks(bytes: Uint8Array, report: Report): Track[] {
  const tracks: Track[] = [];
  let room = MAX_EVENTS;
  for (let chunk = nextChunk(bytes, 14); chunk;) {
    const start = chunk.at + 8, declaredEnd = start + viewOf(bytes).getUint32(chunk.at + 4);
    const following = nextChunk(bytes, start);
    // Some writers get the length wrong. It is believed where it leads to the next chunk or to the end of the file.
    const sound = declaredEnd === bytes.length || KINDS.some((kind) => kind === tagAt(bytes, declaredEnd));
    const end = sound ? declaredEnd : following?.at ?? bytes.length;
    const { events, fault } = readEvents(bytes.subarray(start, end), room + 1, declaredEnd - start);
    room -= events.length;
    if (room < 0 || tracks.length === MAX_TRACKS) {
      const limit = room < 0
        ? `${MAX_EVENTS.toLocaleString("en")} events`
        : `${MAX_TRACKS.toLocaleString("en")} tracks`;
      throw report.refusal(null, `it has more than ${limit}`, "too_large");
    }
    tracks.push({ kind: chunk.kind, events });
    const name = chunk.kind === "MTrk" ? `Track ${tracks.length}` : `The ${chunk.kind} chunk`;
    if (fault) report.warn(null, `${name} is ${fault}, so only its first ${events.length} events were read`);
    chunk = sound ? nextChunk(bytes, end) : following;
  }
  return tracks;
}

/** The tracks of a type 2 file are pieces to be played in turn. */
function placeInTurn(tracks: Track[]): void {
  let startTick = 0;
  for (const { events } of tracks.filter(({ kind }) => kind === "MTrk")) {
    for (const event of events) event.tick += startTick;
    startTick = events.at(-1)?.tick ?? startTick;
  }
}

/** Reads a Standard MIDI File, bare or wrapped, as far as it is whole. */
export function readMidiFile(file: Uint8Array, report: Report): MidiFile {
  if (file.length > MAX_FILE_BYTES) {
    throw report.refusal(null, `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, the limit for a song`, "too_large");
  }
  const bytes = unwrap(file);
  if (bytes.length < 14 || tagAt(bytes, 0) !== "MThd") {
    throw report.refusal(null, "its MIDI header is missing or cut short");
  }
  const [type, declared, division] = [8, 10, 12].map((at) => viewOf(bytes).getUint16(at));
  const tracks = readTracks(bytes, report);
  const found = tracks.filter(({ kind }) => kind === "MTrk").length;
  if (found === 0) throw report.refusal(null, "it is a MIDI file without tracks, and may have been cut short");
  if (found < declared) report.warn(null, `Only ${found} of the file's ${declared} tracks are there`);
  if (type === 2) placeInTurn(tracks);
  return { division, tracks };
}
