import type { MicChunk, MicInfo, MicSink } from "../../../../engine/mics/mic.ts";

/** Keeps all that it is told. */
export class RecordingSink implements MicSink {
  readonly mics: MicInfo[] = [];
  readonly gone: string[] = [];
  readonly chunks: (MicChunk & { micId: string })[] = [];

  joined(mic: MicInfo) {
    this.mics.push(mic);
  }

  heard(micId: string, chunk: MicChunk) {
    this.chunks.push({ micId, ...chunk });
  }

  left(micId: string) {
    this.gone.push(micId);
  }

  /** One microphone's chunks, each at its position. */
  laidOut(micId: string, length: number) {
    const samples = new Int16Array(length + 400);
    for (const chunk of this.chunks) if (chunk.micId === micId) samples.set(chunk.samples, chunk.position);
    return samples.slice(0, length);
  }
}
