import type { MicChunk } from "../mic.ts";
import { type Arrival, AudioStream } from "./audio_stream.ts";
import { type Audio, stepsAfter } from "./packets.ts";

/** So many packets that fit each other but not the stream are a restart. Fewer are leftovers, or damaged. */
const RESTART_PACKETS = 3;
const RESTART_SPREAD = 64;

/** Turns one phone's audio packets into chunks, and begins a new stream when its recording starts over. */
export class AudioPlacer {
  readonly #nextStream: () => number;
  readonly #emit: (chunk: MicChunk) => void;
  #stream: AudioStream | null = null;
  #strays: Arrival[] = [];

  constructor(nextStream: () => number, emit: (chunk: MicChunk) => void) {
    this.#nextStream = nextStream;
    this.#emit = emit;
  }

  add({ counter, currentUs, startUs, samples }: Audio, arrivedAtMs: number): void {
    this.#add({ counter, currentUs, startUs, samples, length: samples.length, arrivedAtMs });
  }

  tick(nowMs: number): void {
    this.#stream?.release(nowMs);
  }

  /** Passes on all that is held. The next packet begins a new stream. */
  endStream(): void {
    this.#stream?.release(Infinity);
    this.#stream = null;
    this.#strays = [];
  }

  #add(packet: Arrival): void {
    if (!this.#stream) {
      const stream = this.#nextStream();
      this.#stream = new AudioStream(packet, ({ samples, arrivedAtMs }, position) => {
        if (samples.length > 0) this.#emit({ stream, position, samples, arrivedAtMs });
      });
    } else if (this.#stream.owns(packet)) {
      if (this.#stream.isAdvancedBy(packet)) this.#strays.length = 0;
      this.#stream.add(packet);
    } else {
      this.#addStray(packet);
    }
  }

  #addStray(packet: Arrival): void {
    const strays = this.#strays.filter(({ counter }) => {
      return counter !== packet.counter && Math.abs(stepsAfter(counter, packet.counter)) <= RESTART_SPREAD;
    });
    this.#strays = [...strays, packet];
    if (this.#strays.length < RESTART_PACKETS) return;
    this.endStream();
    for (const stray of [...strays, packet]) this.#add(stray);
  }
}
