/** Runs on the browser's audio thread, so a busy or hidden page loses no sound. It is bundled by itself. */

import { Framer } from "./framer.ts";
import { type Part, type PartFrame, partOf, PROCESSOR_NAME } from "./parts.ts";
import { StallWatch } from "./stall_watch.ts";

// TypeScript has no library for a worklet's scope.
declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: typeof CaptureProcessor): void;

/** Web Audio's render quantum. */
const BLOCK_SAMPLES = 128;

class CaptureProcessor extends AudioWorkletProcessor {
  readonly #parts: Part[];
  readonly #watch = new StallWatch();
  #stream = 0;
  #framers: Framer[] = [];

  constructor({ processorOptions }: { processorOptions: { parts: Part[] } }) {
    super();
    this.#parts = processorOptions.parts;
    this.#beginStream();
  }

  process([channels]: Float32Array[][]): boolean {
    const wallMs = Date.now();
    if (this.#watch.stalled(1000 * BLOCK_SAMPLES / sampleRate, wallMs)) this.#beginStream();
    this.#parts.forEach((part, i) => {
      for (const frame of this.#framers[i].push(partOf(channels, part, BLOCK_SAMPLES))) {
        this.port.postMessage({ part, frame, wallMs } satisfies PartFrame);
      }
    });
    return true;
  }

  /** Numbering streams by the date makes them rise across reloads too. */
  #beginStream(): void {
    this.#stream = Math.max(this.#stream + 1, Date.now());
    this.#framers = this.#parts.map(() => new Framer(sampleRate, this.#stream));
  }
}

registerProcessor(PROCESSOR_NAME, CaptureProcessor);
