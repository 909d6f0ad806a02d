import { get, set } from "./floats";

/** A second-order Butterworth filter. */
export class Biquad {
  private b0: f32;
  private b1: f32;
  private a1: f32;
  private a2: f32;
  private first: f32 = 0;
  private second: f32 = 0;

  /** `corner` is a share of the sample rate. */
  constructor(corner: f64, highPass: bool) {
    const cos = Math.cos(2 * Math.PI * corner), alpha = Math.sin(2 * Math.PI * corner) / Math.SQRT2, a0 = 1 + alpha;
    this.b0 = <f32> ((highPass ? 1 + cos : 1 - cos) / 2 / a0);
    this.b1 = this.b0 * <f32> (highPass ? -2 : 2);
    this.a1 = <f32> (-2 * cos / a0);
    this.a2 = <f32> ((1 - alpha) / a0);
  }

  reset(): void {
    this.first = this.second = 0;
  }

  run(to: usize, from: usize, count: i32): void {
    const b0 = this.b0, b1 = this.b1, a1 = this.a1, a2 = this.a2;
    let first = this.first, second = this.second;
    for (let i = 0; i < count; i++) {
      const x = get(from, i), y = b0 * x + first;
      first = b1 * x + second - a1 * y;
      second = b0 * x - a2 * y;
      set(to, i, y);
    }
    // Left to die away in silence, the state would become denormal, which is a hundred times slower.
    const silent = abs(first) + abs(second) < 1e-12;
    this.first = silent ? 0 : first;
    this.second = silent ? 0 : second;
  }
}
