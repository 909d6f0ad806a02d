import pitchfinder from "pitchfinder";
import { hzToMidi, SAMPLE_RATE } from "../audio/units.ts";
import { MAX_HZ, MIN_HZ, type PitchDetector } from "./detector.ts";
import { FRAME_SAMPLES, type PitchTrack, SILENT_DB } from "./pitch_track.ts";

/** What YIN reads: the first half of the buffer that it is given. */
const WINDOW = 512;
/** It compares the first 256 samples with those a period later, so what it hears is centred about here. */
const CENTRE = 160;
const YIN_THRESHOLD = 0.25;
/** A voice repeats itself at least this closely, and is louder than a converter's own noise. */
const MIN_CLARITY = 0.7;
const MIN_LEVEL_DB = -65;

/** pitchfinder's YIN, with a test of whether what it found is a voice. */
export class PitchfinderDetector implements PitchDetector {
  readonly #yin = pitchfinder.YIN({ sampleRate: SAMPLE_RATE, threshold: YIN_THRESHOLD });
  readonly #buffer = new Float32Array(2 * WINDOW);
  #filled = CENTRE;

  constructor(private readonly track: PitchTrack) {}

  push(samples: Float32Array): void {
    for (const sample of samples) {
      // YIN's running sum starts from 1, which is only negligible beside samples at 16-bit scale.
      this.#buffer[this.#filled++] = sample * 32768;
      if (this.#filled < WINDOW) continue;
      this.#detect();
      this.#buffer.copyWithin(0, FRAME_SAMPLES, WINDOW);
      this.#filled -= FRAME_SAMPLES;
    }
  }

  end(): void {
    this.push(new Float32Array(WINDOW - CENTRE - 1));
  }

  #detect(): void {
    const levelDb = this.#levelDb();
    const hz = levelDb > MIN_LEVEL_DB ? this.#yin(this.#buffer) ?? 0 : 0;
    const clarity = hz >= MIN_HZ * 0.97 && hz <= MAX_HZ * 1.03 ? this.#clarity(Math.round(SAMPLE_RATE / hz)) : 0;
    this.track.append(clarity >= MIN_CLARITY ? hzToMidi(hz) : NaN, clarity, levelDb);
  }

  #levelDb(): number {
    let power = 0;
    for (let i = 0; i < 2 * CENTRE; i++) power += (this.#buffer[i] * Math.sin(Math.PI * i / (2 * CENTRE))) ** 2;
    return Math.max(SILENT_DB, 10 * Math.log10(power / CENTRE / 32768 ** 2));
  }

  /** The correlation of the window with itself a period later. */
  #clarity(period: number): number {
    let both = 0, early = 0, late = 0;
    for (let i = 0; i < WINDOW / 2; i++) {
      const a = this.#buffer[i], b = this.#buffer[i + period];
      both += a * b;
      early += a * a;
      late += b * b;
    }
    return both > 0 ? both / Math.sqrt(early * late) : 0;
  }
}
