import { CONTROLLER, NOTE_ON } from "../song/formats/midi/events.ts";
import type { Score } from "../song/formats/midi/score.ts";
import type { Message } from "../song/formats/midi/sequence.ts";

/** Channel volume and expression. */
const LEVEL_CONTROLLERS = [7, 11];
const MUTED_BELOW = 24;
const USUAL_LEVEL = 100;

/** Which of a channel's levels a message sets, if any. */
function levelKey({ channel, event: { status, first } }: Message): string | null {
  if ((status & 0xf0) === NOTE_ON) return `${channel} velocity`;
  return (status & 0xf0) === CONTROLLER && LEVEL_CONTROLLERS.includes(first) ? `${channel} ${first}` : null;
}

/** Karaoke files often come with the melody turned right down, which would leave its volume nothing to adjust. */
function unmute(messages: Message[]): Message[] {
  const audible = new Set(messages.filter(({ event }) => event.second >= MUTED_BELOW).map(levelKey));
  return messages.map((message) => {
    const key = levelKey(message);
    return key === null || audible.has(key)
      ? message
      : { ...message, event: { ...message.event, second: USUAL_LEVEL } };
  });
}

/**
 * Parts a file's notes into the melody and the rest; both get every other message. Going by notes, and not by channels,
 * keeps an introduction or an accompaniment that shares the melody's channel.
 */
export function splitMelody({ sequence: { messages }, melody }: Score): { backing: Message[]; melody: Message[] } {
  return {
    backing: messages.filter(({ note }) => !note || !melody.has(note)),
    melody: melody.size === 0 ? [] : unmute(messages.filter(({ note }) => !note || melody.has(note))),
  };
}
