import type { Report } from "../../report.ts";
import { ChannelStates } from "./channel_states.ts";
import { CONTROLLER, isMeta, META_TYPES, type MidiEvent, NOTE_OFF, NOTE_ON, SYSEX } from "./events.ts";
import type { MidiFile, Track } from "./midi_file.ts";
import type { TempoMap } from "./tempo_map.ts";

export interface Note {
  startMs: number;
  endMs: number;
  /** As it sounds, after any transposition. */
  midi: number;
  channel: number;
  track: number;
  program: number;
  isDrum: boolean;
}

/** Something for the synthesiser to do. */
export interface Message {
  ms: number;
  event: MidiEvent;
  /** Counted from 0, and on from 16 for each further port. For a system exclusive message, its port's first. */
  channel: number;
  track: number;
  /** The note that it starts or stops. */
  note?: Note;
}

export interface Sequence {
  /** Both are in time order. Every note is stopped by a message. */
  messages: Message[];
  notes: Note[];
  endMs: number;
}

/** A backing is synthesised whole, so the limit is tighter than for other songs. */
const MAX_MINUTES = 30;
const MAX_PORTS = 4;
/** How long a note sounds that the file never stops. */
const HANGING_MS = 4000;
const SILENCING_CONTROLLERS = [120, 123];

export function checkLength(ms: number, report: Report): void {
  if (ms <= MAX_MINUTES * 60_000) return;
  throw report.refusal(null, `it lasts longer than ${MAX_MINUTES} minutes, the limit for a MIDI file`, "too_large");
}

function merge(tracks: Track[], timeOf: TempoMap): Message[] {
  const portOf = tracks.map(({ events }) => events.find((event) => isMeta(event, META_TYPES.port))?.data[0]);
  const plays = (track: number): boolean => tracks[track].events.some(({ status }) => (status & 0xf0) === NOTE_ON);
  const ports = [...new Set(portOf.filter((port, track) => port !== undefined && plays(track)))].sort();
  return tracks.flatMap(({ kind, events }, track) => {
    const base = Math.max(0, ports.indexOf(portOf[track])) % MAX_PORTS * 16;
    return events.filter(({ status }) => kind === "MTrk" && status <= SYSEX)
      .map((event) => ({ ms: timeOf(event.tick), event, channel: base + (event.status & 0x0f), track }));
  }).sort((a, b) => a.ms - b.ms);
}

/** Puts all tracks on one timeline, and pairs the start of each note with its end. */
export function sequenceOf({ tracks }: MidiFile, timeOf: TempoMap, report: Report): Sequence {
  const messages: Message[] = [], notes: Note[] = [], states = new ChannelStates();
  /** For each channel and key, the messages that began the notes now sounding, oldest first. */
  const sounding = new Map<number, Map<number, Message[]>>();
  const stop = (start: Message | undefined, ms: number): void => {
    if (!start?.note) return;
    start.note.endMs = ms;
    messages.push({ ...start, ms, event: { ...start.event, status: NOTE_OFF | start.channel & 0x0f, second: 0 } });
  };
  for (const message of merge(tracks, timeOf)) {
    const { ms, channel, track, event: { status, first, second } } = message, command = status & 0xf0;
    const keys = sounding.get(channel) ?? new Map<number, Message[]>();
    sounding.set(channel, keys);
    if (command === NOTE_ON && second > 0) {
      const { program, isDrum, transposition } = states.of(channel);
      message.note = { startMs: ms, endMs: ms, midi: first + transposition, channel, track, program, isDrum };
      notes.push(message.note);
      messages.push(message);
      const held = keys.get(first) ?? [];
      keys.set(first, held);
      // A key struck a third time was not released the first, and every later end would go to the wrong note.
      if (held.push(message) > 2) stop(held.shift(), Math.min(held[0].ms, ms));
    } else if (command === NOTE_ON || command === NOTE_OFF) stop(keys.get(first)?.shift(), ms);
    else {
      if (command === CONTROLLER && SILENCING_CONTROLLERS.includes(first)) {
        for (const start of [...keys.values()].flat()) stop(start, ms);
        keys.clear();
      }
      states.apply(message.event, channel);
      messages.push(message);
    }
  }
  for (const keys of sounding.values()) {
    for (const start of [...keys.values()].flat()) stop(start, start.ms + HANGING_MS);
  }
  const endMs = notes.reduce((latest, note) => Math.max(latest, note.endMs), 0);
  checkLength(endMs, report);
  return { messages: messages.sort((a, b) => a.ms - b.ms), notes, endMs };
}
