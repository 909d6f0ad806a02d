import { add, at, get, mul, set } from "./floats";

/** out[i] += Σ taps[k] × samples[i + k], for a count that is a multiple of 16. It is filter and correlator alike. */
export function addCorrelation(out: usize, count: i32, samples: usize, taps: usize, tapCount: i32): void {
  const lastTap = at(taps, tapCount);
  for (let i = 0; i < count; i += 16) {
    const to = at(out, i);
    let a = v128.load(to), b = v128.load(to, 16), c = v128.load(to, 32), d = v128.load(to, 48);
    for (let tap = taps, from = at(samples, i); tap < lastTap; tap += 4, from += 4) {
      const weight = v128.load32_splat(tap);
      a = add(a, mul(weight, v128.load(from)));
      b = add(b, mul(weight, v128.load(from, 16)));
      c = add(c, mul(weight, v128.load(from, 32)));
      d = add(d, mul(weight, v128.load(from, 48)));
    }
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
  }
}

/** Fills `taps` with a low-pass of unit gain, centred at a tap that may be fractional. `cutoff` is a share of Nyquist. */
export function designLowPass(taps: usize, count: i32, centre: f64, cutoff: f64): void {
  let total: f32 = 0;
  for (let k = 0; k < count; k++) {
    const distance = <f64> k - centre, x = Math.PI * distance * cutoff;
    const turn = 2 * Math.PI * distance / <f64> (count + 1);
    const blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
    set(taps, k, <f32> (blackman * (x === 0 ? 1 : Math.sin(x) / x)));
    total += get(taps, k);
  }
  for (let k = 0; k < count; k++) set(taps, k, get(taps, k) / total);
}
