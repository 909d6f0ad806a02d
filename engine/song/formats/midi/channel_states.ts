import { CONTROLLER, type MidiEvent, PROGRAM, SYSEX } from "./events.ts";

interface State {
  program: number;
  isDrum: boolean;
  semitones: number;
  /** The registered parameter that data entry sets, as its two bytes. */
  parameter: [number, number];
}

const DRUM_CHANNEL = 9;
const CENTRE = 64;
const CONTROLLERS = { bank: 0, dataEntry: 6, otherLow: 98, otherHigh: 99, registeredLow: 100, registeredHigh: 101 };
const COARSE_TUNING = 2;
const XG_DRUM_BANKS = [126, 127];

/** Follows what decides how a channel's notes sound: its instrument, whether it plays drums, and its transposition. */
export class ChannelStates {
  readonly #states: State[] = [];
  #masterSemitones = 0;
  #isXg = false;

  of(channel: number): { program: number; isDrum: boolean; transposition: number } {
    const { program, isDrum, semitones } = this.#state(channel);
    return { program, isDrum, transposition: semitones + this.#masterSemitones };
  }

  apply({ status, first, second, data }: MidiEvent, channel: number): void {
    if (status === SYSEX) return this.#exclusive(data, channel);
    const state = this.#state(channel);
    if ((status & 0xf0) === PROGRAM) state.program = first;
    if ((status & 0xf0) !== CONTROLLER) return;
    if (first === CONTROLLERS.registeredHigh) state.parameter[0] = second;
    else if (first === CONTROLLERS.registeredLow) state.parameter[1] = second;
    else if (first === CONTROLLERS.otherHigh || first === CONTROLLERS.otherLow) state.parameter = [127, 127];
    else if (first === CONTROLLERS.dataEntry && state.parameter[0] === 0 && state.parameter[1] === COARSE_TUNING) {
      state.semitones = second - CENTRE;
    } else if (first === CONTROLLERS.bank && this.#isXg && channel % 16 !== DRUM_CHANNEL) {
      state.isDrum = XG_DRUM_BANKS.includes(second);
    }
  }

  #state(channel: number): State {
    const isDrum = channel % 16 === DRUM_CHANNEL;
    return this.#states[channel] ??= { program: 0, isDrum, semitones: 0, parameter: [127, 127] };
  }

  #exclusive(data: Uint8Array, firstChannel: number): void {
    if (data[0] === 0x43 && data[2] === 0x4c && data[3] === 0 && data[4] === 0 && data.length > 6) {
      // Yamaha's XG: system on, and master transposition.
      if (data[5] === 0x7e) this.#isXg = true;
      if (data[5] === 0x06) this.#masterSemitones = data[6] - CENTRE;
    } else if (data[0] === 0x41 && data[2] === 0x42 && data[4] === 0x40 && data.length > 7) {
      // Roland's GS: master key shift, and a part's use for drums. Its parts run 10, 1 to 9, 11 to 16.
      if (data[5] === 0 && data[6] === 0x05) this.#masterSemitones = data[7] - CENTRE;
      const part = data[5] & 0x0f, channel = part === 0 ? DRUM_CHANNEL : part <= 9 ? part - 1 : part;
      if (data[5] >> 4 === 1 && data[6] === 0x15) this.#state(firstChannel + channel).isDrum = data[7] > 0;
    }
  }
}
