import { add, all, at, cross2, dot2, floats, get, get4, mul, set, set4, sub } from "./floats";

function reversed(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 3, 2, 1, 0);
}

/**
 * The FFT of real samples, through a complex Stockham FFT of half the size. A spectrum is `bins` real parts and then
 * `bins` imaginary parts. The bin at Nyquist is left out, as the decimator lets nothing through there.
 */
export class Fft {
  private re: usize;
  private im: usize;
  private spareRe: usize;
  private spareIm: usize;
  /** e^(−2πik / bins), for the butterflies. */
  private cos: usize;
  private sin: usize;
  /** e^(−πik / bins), which parts the even samples' spectrum from the odd's. */
  private halfCos: usize;
  private halfSin: usize;

  /** For 2 × `bins` samples; a power of two, from 16. */
  constructor(private bins: i32) {
    this.re = floats(bins);
    this.im = floats(bins);
    this.spareRe = floats(bins);
    this.spareIm = floats(bins);
    this.cos = floats(bins / 2);
    this.sin = floats(bins / 2);
    this.halfCos = floats(bins);
    this.halfSin = floats(bins);
    for (let k = 0; k < bins; k++) {
      const angle = -Math.PI * <f64> k / <f64> bins;
      set(this.halfCos, k, <f32> Math.cos(angle));
      set(this.halfSin, k, <f32> Math.sin(angle));
    }
    for (let k = 0; k < bins / 2; k++) {
      set(this.cos, k, get(this.halfCos, 2 * k));
      set(this.sin, k, get(this.halfSin, 2 * k));
    }
  }

  forward(spectrum: usize, samples: usize): void {
    const bins = this.bins;
    for (let k = 0; k < bins; k += 4) {
      const a = get4(samples, 2 * k), b = get4(samples, 2 * k + 4);
      set4(this.re, k, v128.shuffle<f32>(a, b, 0, 2, 4, 6));
      set4(this.im, k, v128.shuffle<f32>(a, b, 1, 3, 5, 7));
    }
    this.transform();
    const re = this.re, im = this.im, half = all(0.5);
    set(re, bins, get(re, 0));
    set(im, bins, get(im, 0));
    for (let k = 0; k < bins; k += 4) {
      const ar = get4(re, k), ai = get4(im, k);
      const br = reversed(get4(re, bins - k - 3)), bi = reversed(get4(im, bins - k - 3));
      const oddRe = add(ai, bi), oddIm = sub(br, ar), c = get4(this.halfCos, k), s = get4(this.halfSin, k);
      set4(spectrum, k, mul(half, add(add(ar, br), cross2(oddRe, c, oddIm, s))));
      set4(spectrum, bins + k, mul(half, add(sub(ai, bi), dot2(oddRe, s, oddIm, c))));
    }
  }

  /** Undoes `forward`, scale included. */
  inverse(samples: usize, spectrum: usize): void {
    const bins = this.bins, imaginary = at(spectrum, bins), scale = all(0.5 / <f32> bins);
    for (let k = 0; k < bins; k += 4) {
      const ar = get4(spectrum, k), ai = get4(imaginary, k);
      let br = reversed(get4(spectrum, bins - k - 3)), bi = reversed(get4(imaginary, bins - k - 3));
      if (k === 0) {
        br = f32x4.replace_lane(br, 0, 0);
        bi = f32x4.replace_lane(bi, 0, 0);
      }
      const dr = sub(ar, br), di = add(ai, bi), c = get4(this.halfCos, k), s = get4(this.halfSin, k);
      // Swapping the real and imaginary parts, here and below, makes the forward transform an inverse one.
      set4(this.im, k, mul(scale, sub(add(ar, br), cross2(di, c, dr, s))));
      set4(this.re, k, mul(scale, add(sub(ai, bi), dot2(dr, c, di, s))));
    }
    this.transform();
    for (let k = 0; k < bins; k += 4) {
      const even = get4(this.im, k), odd = get4(this.re, k);
      set4(samples, 2 * k, v128.shuffle<f32>(even, odd, 0, 4, 1, 5));
      set4(samples, 2 * k + 4, v128.shuffle<f32>(even, odd, 2, 6, 3, 7));
    }
  }

  private transform(): void {
    const half = this.bins >> 1, cos = this.cos, sin = this.sin;
    for (let stride = 1; stride <= half; stride <<= 1) {
      const re = this.re, im = this.im, toRe = this.spareRe, toIm = this.spareIm;
      for (let i = 0; i < half; i += 4) {
        const ar = get4(re, i), ai = get4(im, i), br = get4(re, i + half), bi = get4(im, i + half);
        const sumRe = add(ar, br), sumIm = add(ai, bi), dr = sub(ar, br), di = sub(ai, bi);
        if (stride >= 4) {
          const group = i & -stride, c = v128.load32_splat(at(cos, group)), s = v128.load32_splat(at(sin, group));
          set4(toRe, i + group, sumRe);
          set4(toIm, i + group, sumIm);
          set4(toRe, i + group + stride, cross2(dr, c, di, s));
          set4(toIm, i + group + stride, dot2(dr, s, di, c));
        } else if (stride === 1) {
          const c = get4(cos, i), s = get4(sin, i);
          interleaveOnes(at(toRe, 2 * i), sumRe, cross2(dr, c, di, s));
          interleaveOnes(at(toIm, 2 * i), sumIm, dot2(dr, s, di, c));
        } else {
          const c = everyOtherTwice(get4(cos, i)), s = everyOtherTwice(get4(sin, i));
          interleaveTwos(at(toRe, 2 * i), sumRe, cross2(dr, c, di, s));
          interleaveTwos(at(toIm, 2 * i), sumIm, dot2(dr, s, di, c));
        }
      }
      this.re = toRe;
      this.im = toIm;
      this.spareRe = re;
      this.spareIm = im;
    }
  }
}

function everyOtherTwice(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 0, 0, 2, 2);
}

function interleaveOnes(to: usize, a: v128, b: v128): void {
  set4(to, 0, v128.shuffle<f32>(a, b, 0, 4, 1, 5));
  set4(to, 4, v128.shuffle<f32>(a, b, 2, 6, 3, 7));
}

function interleaveTwos(to: usize, a: v128, b: v128): void {
  set4(to, 0, v128.shuffle<f32>(a, b, 0, 1, 4, 5));
  set4(to, 4, v128.shuffle<f32>(a, b, 2, 3, 6, 7));
}
