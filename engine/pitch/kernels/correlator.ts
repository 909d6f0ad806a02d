import { Fft } from "./fft";
import { all, at, clear, cross2, dot2, energy, floats, get, get4, mul, set, set4 } from "./floats";
import { PEAKS, RATE, WINDOW } from "./sizes";

/** Small loudspeakers give little below this band, and the decimator little above it. */
const FIRST_BIN = (150 * 2 * WINDOW / RATE) & ~3;
const LAST_BIN = (3400 * 2 * WINDOW / RATE) & ~3;
/** Once whitened, the abrupt ends of two windows would correlate with each other. */
const TAPER = 256;
/** Peaks this near to a higher one are its ripples and early reflections: 3 ms. */
const PEAK_WIDTH = 24;

/** Finds where a window of the microphone lies in the backing: cross-correlation with the phase transform (GCC-PHAT). */
export class Correlator {
  /** One window of the microphone, and two of the backing. Both are used up. */
  mic: usize = floats(2 * WINDOW);
  backing: usize = floats(2 * WINDOW);
  /** For each peak, the highest first: its offset into the backing, and its power over the mean of all offsets. */
  peaks: usize = floats(2 * PEAKS);
  private fft: Fft = new Fft(WINDOW);

  run(): void {
    const mic = this.mic, backing = this.backing;
    clear(at(mic, WINDOW), WINDOW);
    taper(mic, WINDOW);
    taper(backing, 2 * WINDOW);
    this.fft.forward(backing, backing);
    whiten(backing);
    this.fft.forward(mic, mic);
    whiten(mic);
    this.fft.inverse(mic, mic);
    // Whitened, a clean voice is little but its onsets, and those of a good singer fall on the drums. Keeping only the
    // sign makes every moment count alike, as whitening does every frequency.
    for (let i = 0; i < WINDOW; i += 4) set4(mic, i, v128.or(all(1), v128.and(get4(mic, i), all(-0.0))));
    clear(at(mic, WINDOW), WINDOW);
    this.fft.forward(mic, mic);
    for (let k = 0; k < WINDOW; k += 4) {
      const mr = get4(mic, k), mi = get4(mic, WINDOW + k), br = get4(backing, k), bi = get4(backing, WINDOW + k);
      set4(mic, k, dot2(mr, br, mi, bi));
      set4(mic, WINDOW + k, cross2(mr, bi, mi, br));
    }
    this.fft.inverse(mic, mic);
    this.pickPeaks(mic, energy(mic, WINDOW) / <f32> WINDOW + 1e-20);
  }

  private pickPeaks(correlation: usize, meanPower: f32): void {
    for (let peak = 0; peak < PEAKS; peak++) {
      let best = 0, height: f32 = 0;
      for (let i = 0; i < WINDOW; i += 4) {
        if (!v128.any_true(f32x4.gt(f32x4.abs(get4(correlation, i)), all(height)))) continue;
        for (let j = i; j < i + 4; j++) {
          if (abs(get(correlation, j)) > height) height = abs(get(correlation, best = j));
        }
      }
      set(this.peaks, 2 * peak, <f32> best);
      set(this.peaks, 2 * peak + 1, height * height / meanPower);
      const from = max(0, best - PEAK_WIDTH);
      clear(at(correlation, from), best + PEAK_WIDTH - from);
    }
  }
}

/** Keeps only the phase, and only within the band. */
function whiten(spectrum: usize): void {
  for (let k = 0; k < WINDOW; k += 4) {
    const re = get4(spectrum, k), im = get4(spectrum, WINDOW + k);
    const size = f32x4.sqrt(f32x4.pmax(dot2(re, re, im, im), all(1e-20)));
    const scale = f32x4.div(all(k >= FIRST_BIN && k < LAST_BIN ? 1 : 0), size);
    set4(spectrum, k, mul(re, scale));
    set4(spectrum, WINDOW + k, mul(im, scale));
  }
}

function taper(samples: usize, count: i32): void {
  for (let i = 0; i < TAPER; i++) {
    const x = <f32> i / <f32> TAPER, gain = x * x * (3 - 2 * x);
    set(samples, i, get(samples, i) * gain);
    set(samples, count - 1 - i, get(samples, count - 1 - i) * gain);
  }
}
