import { type BasicSoundBank, SpessaSynthProcessor } from "spessasynth_core";
import { RATE, type Stereo } from "../demo/sound/signal.ts";
import { NOTE_ON, SYSEX } from "../song/formats/midi/events.ts";
import type { Message } from "../song/formats/midi/sequence.ts";

/** Envelopes move once a block. Long blocks are quicker; a short one after each note keeps its attack sharp. */
const BLOCK = { longest: 256, attack: 96, shortest: 8 };
const MOST_VOICES = 192;

function frameOf({ ms }: Message): number {
  return Math.round(ms * RATE / 1000);
}

/** Plays messages through a synthesiser, starting each note on its own sample. The sound is dry. */
export class Player {
  readonly #synth = new SpessaSynthProcessor(RATE, { eventsEnabled: false, maxBufferSize: BLOCK.longest });
  readonly #messages: Message[];
  readonly #onsets: number[];
  #nextMessage = 0;
  #nextOnset = 0;
  #frame = 0;

  constructor(bank: BasicSoundBank, messages: Message[]) {
    this.#messages = messages;
    this.#onsets = messages.filter(({ event }) => (event.status & 0xf0) === NOTE_ON).map(frameOf);
    const synth = this.#synth, lastChannel = messages.reduce((last, { channel }) => Math.max(last, channel | 15), 0);
    synth.soundBankManager.addSoundBank(bank, "main");
    while (synth.midiChannels.length <= lastChannel) synth.createMIDIChannel();
    // New channels play drums until a reset.
    synth.reset();
    // Its reverb and chorus take as long as twenty voices, even over silence.
    synth.setSystemParameter("effectsEnabled", false);
    synth.setSystemParameter("voiceCap", MOST_VOICES);
  }

  /** Adds the next frames to the start of the buffers. */
  play({ left, right }: Stereo, frames: number): void {
    for (let at = 0; at < frames;) {
      for (; this.#isDue(this.#messages[this.#nextMessage]); this.#nextMessage++) {
        this.#send(this.#messages[this.#nextMessage]);
      }
      const before = this.#nextOnset;
      while (this.#onsets[this.#nextOnset] <= this.#frame) this.#nextOnset++;
      const untilOnset = Math.max(BLOCK.shortest, (this.#onsets[this.#nextOnset] ?? Infinity) - this.#frame);
      const count = Math.min(this.#nextOnset > before ? BLOCK.attack : BLOCK.longest, untilOnset, frames - at);
      this.#synth.process(left, right, at, count);
      at += count;
      this.#frame += count;
    }
  }

  #isDue(message: Message | undefined): boolean {
    return message !== undefined && frameOf(message) <= this.#frame;
  }

  #send({ event: { status, first, second, data }, channel }: Message): void {
    if (status !== SYSEX) return this.#synth.processMessage([status, first, second], channel & ~15);
    try {
      this.#synth.processMessage([status, ...data], channel);
    } catch {
      // The library throws on some malformed ones. An instrument ignores what it does not understand.
    }
  }
}
