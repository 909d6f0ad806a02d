import { SAMPLES_PER_MS } from "../audio/units.ts";

export const FRAME_MS = 10;
export const FRAME_SAMPLES = FRAME_MS * SAMPLES_PER_MS;

/** The level of a frame in which the microphone gave nothing at all. */
export const SILENT_DB = -120;

const FIRST_CAPACITY = 8192;

/** What a microphone heard, frame by frame. Frame n is centred n × 10 ms into the take. */
export class PitchTrack {
  length = 0;
  /** NaN where there is no voice. */
  midi: Float32Array = new Float32Array(FIRST_CAPACITY);
  /** From 0 to 1. */
  confidence: Float32Array = new Float32Array(FIRST_CAPACITY);
  /** In dB below full scale. */
  levelDb: Float32Array = new Float32Array(FIRST_CAPACITY);

  append(midi: number, confidence: number, levelDb: number): void {
    if (this.length === this.midi.length) {
      this.midi = doubled(this.midi);
      this.confidence = doubled(this.confidence);
      this.levelDb = doubled(this.levelDb);
    }
    this.midi[this.length] = midi;
    this.confidence[this.length] = confidence;
    this.levelDb[this.length++] = levelDb;
  }

  /** NaN where there is no voice, and outside the track. */
  midiAt(frame: number): number {
    return frame >= 0 && frame < this.length ? this.midi[frame] : NaN;
  }

  levelAt(frame: number): number {
    return frame >= 0 && frame < this.length ? this.levelDb[frame] : SILENT_DB;
  }
}

function doubled(values: Float32Array): Float32Array {
  const larger = new Float32Array(values.length * 2);
  larger.set(values);
  return larger;
}
