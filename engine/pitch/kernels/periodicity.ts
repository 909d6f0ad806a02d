import { Biquad } from "./biquad";
import { addCorrelation } from "./fir";
import { add, all, at, clear, copy, floats, get, get4, mul, set4, sub } from "./floats";
import { HOP, RATE } from "./sizes";

/** Periods of up to 127 samples reach down to 63 Hz. */
export const LAGS = 128;
/** The band that carries a voice's pitch, without the rumble below it or the formants and hiss above. */
export const LOW_HZ: f32 = 70;
export const HIGH_HZ: f32 = 1400;

/** A frame spans two hops on either side of its centre, the outer ones counting for less. */
const HOPS = 4;
const OUTER_WEIGHT: f32 = 0.7;
/** For each hop and lag: the sum of the products, the energy of their later samples, and that of the earlier. */
const SUMS = 3 * LAGS;

/**
 * Normalised autocorrelation over 40 ms. Each hop's products are summed once and serve four frames, which is several
 * times cheaper than an FFT of every frame.
 */
export class Periodicity {
  /** For each lag, how alike the frame is to itself, from −1 to 1. */
  clarity: usize = floats(LAGS);
  /** The mean power of the middle 20 ms. */
  power: f32 = 0;
  private samples: usize = floats(3 * HOP);
  private energyBefore: usize = floats(3 * HOP + 1);
  private sums: usize = floats(HOPS * SUMS);
  private hops: i32 = 0;
  private highPass: Biquad = new Biquad(<f64> LOW_HZ / <f64> RATE, true);
  private lowPass: Biquad = new Biquad(<f64> HIGH_HZ / <f64> RATE, false);

  reset(): void {
    clear(this.samples, 3 * HOP);
    clear(this.sums, HOPS * SUMS);
    this.highPass.reset();
    this.lowPass.reset();
  }

  step(input: usize): void {
    const newest = at(this.samples, 2 * HOP);
    copy(this.samples, at(this.samples, HOP), 2 * HOP);
    this.highPass.run(newest, input, HOP);
    this.lowPass.run(newest, newest, HOP);
    this.hops++;
    this.sumMiddleHop(this.sumsOf(0));
    this.combine(this.sumsOf(3), this.sumsOf(2), this.sumsOf(1), this.sumsOf(0));
  }

  private sumsOf(hopsAgo: i32): usize {
    return at(this.sums, ((this.hops - hopsAgo) & (HOPS - 1)) * SUMS);
  }

  private sumMiddleHop(sums: usize): void {
    const samples = this.samples, before = this.energyBefore;
    let total = all(0);
    for (let i = 0; i < 3 * HOP; i += 4) {
      let running = mul(get4(samples, i), get4(samples, i));
      running = add(running, v128.shuffle<f32>(all(0), running, 0, 4, 5, 6));
      running = add(add(running, v128.shuffle<f32>(all(0), running, 0, 0, 4, 5)), total);
      set4(before, i + 1, running);
      total = v128.shuffle<f32>(running, running, 3, 3, 3, 3);
    }
    clear(sums, LAGS);
    for (let lag = 0; lag < LAGS; lag += 16) {
      // Starting half a period early keeps the pairs centred on the hop, so low voices are not heard late.
      const from = HOP - (lag + 8) / 2;
      addCorrelation(at(sums, lag), 16, at(samples, from + lag), at(samples, from), HOP);
      const earlier = all(get(before, from + HOP) - get(before, from));
      for (let k = lag; k < lag + 16; k += 4) {
        set4(sums, LAGS + k, sub(get4(before, from + k + HOP), get4(before, from + k)));
        set4(sums, 2 * LAGS + k, earlier);
      }
    }
  }

  private combine(a: usize, b: usize, c: usize, d: usize): void {
    const least = all(1e-10);
    for (let k = 0; k < LAGS; k += 4) {
      const later = f32x4.pmax(weighted(a, b, c, d, LAGS + k), least);
      const earlier = f32x4.pmax(weighted(a, b, c, d, 2 * LAGS + k), least);
      set4(this.clarity, k, f32x4.div(weighted(a, b, c, d, k), f32x4.sqrt(mul(later, earlier))));
    }
    this.power = (get(b, 0) + get(c, 0)) / 2 / <f32> HOP;
  }
}

function weighted(a: usize, b: usize, c: usize, d: usize, k: i32): v128 {
  return add(add(get4(b, k), get4(c, k)), mul(all(OUTER_WEIGHT), add(get4(a, k), get4(d, k))));
}
