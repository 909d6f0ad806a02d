import { addCorrelation, designLowPass } from "./fir";
import { BLOCK, DECIMATOR_DELAY } from "./sizes";
import { at, clear, copy, floats, get, get4, set, set4 } from "./floats";

const HISTORY = 2 * DECIMATOR_DELAY;
/** Of each of the filter's two phases. */
const TAPS = HISTORY + 1;
/** Flat to 2.9 kHz, and gone by 4.2 kHz. */
const CUTOFF = 0.44;

/** Halves the sample rate. A voice's pitch needs nothing above 4 kHz, and all that follows does half the work. */
export class Decimator {
  input: usize = floats(2 * BLOCK);
  output: usize = floats(BLOCK);
  private even: usize = floats(HISTORY + BLOCK);
  private odd: usize = floats(HISTORY + BLOCK);
  private evenTaps: usize = floats(TAPS);
  private oddTaps: usize = floats(TAPS);

  constructor() {
    const taps = floats(2 * TAPS);
    designLowPass(taps, 2 * TAPS - 1, HISTORY, CUTOFF);
    for (let k = 0; k < TAPS; k++) {
      set(this.evenTaps, k, get(taps, 2 * k));
      set(this.oddTaps, k, get(taps, 2 * k + 1));
    }
  }

  step(): void {
    const input = this.input, even = this.even, odd = this.odd;
    for (let i = 0; i < BLOCK; i += 4) {
      const a = get4(input, 2 * i), b = get4(input, 2 * i + 4);
      set4(even, HISTORY + i, v128.shuffle<f32>(a, b, 0, 2, 4, 6));
      set4(odd, HISTORY + i, v128.shuffle<f32>(a, b, 1, 3, 5, 7));
    }
    clear(this.output, BLOCK);
    addCorrelation(this.output, BLOCK, even, this.evenTaps, TAPS);
    addCorrelation(this.output, BLOCK, odd, this.oddTaps, TAPS - 1);
    copy(even, at(even, BLOCK), HISTORY);
    copy(odd, at(odd, BLOCK), HISTORY);
  }
}
