import { all, floats, get, get4, set } from "./floats";
import { RATE } from "./sizes";

/** 1,230 to 63 Hz, once a peak is interpolated: a little beyond the range that is promised. */
const MIN_LAG = 7;
const MAX_LAG = 126;
/** The most pitches that a frame keeps in play. */
export const CANDIDATES = 7;
const MIN_CLARITY: f32 = 0.3;
/** A true period has a trough before it. Rumble only slopes down, with ripples. */
const TROUGH: f32 = 0.1;

/**
 * A sound that repeats after one period also repeats after two, so longer periods pay: a little for each octave, and
 * more once a shorter one has explained the sound well.
 */
const OCTAVE_COST: f32 = 0.03;
const EXPLAINED: f32 = 0.8;
const EXPLAINED_COST: f32 = 0.5;

/** The pitches that one frame might have: the peaks of its autocorrelation. */
export class Candidates {
  count: i32 = 0;
  /** The clarity of the clearest. */
  top: f32 = 0;
  /** The pitch of the cheapest. */
  likeliest: f32 = 0;
  midi: usize = floats(CANDIDATES);
  clarity: usize = floats(CANDIDATES);
  /** The lower the likelier. The cheapest costs minus the top clarity. */
  cost: usize = floats(CANDIDATES);

  find(curve: usize): void {
    this.count = 0;
    this.top = 0;
    let first = 2;
    while (first < MAX_LAG && get(curve, first) > TROUGH) first++;
    for (let lag = max(first, MIN_LAG); lag <= MAX_LAG; lag += 4) {
      const here = get4(curve, lag);
      const rises = f32x4.gt(here, f32x4.pmax(get4(curve, lag - 1), all(MIN_CLARITY)));
      for (
        let peaks = i32x4.bitmask(v128.and(rises, f32x4.ge(here, get4(curve, lag + 1))));
        peaks;
        peaks &= peaks - 1
      ) {
        if (lag + ctz(peaks) <= MAX_LAG) this.consider(curve, lag + ctz(peaks));
      }
    }
    let cheapest: f32 = Infinity;
    for (let k = 0; k < this.count; k++) {
      if (get(this.cost, k) >= cheapest) continue;
      cheapest = get(this.cost, k);
      this.likeliest = get(this.midi, k);
    }
    for (let k = 0; k < this.count; k++) set(this.cost, k, get(this.cost, k) - cheapest - this.top);
  }

  private consider(curve: usize, lag: i32): void {
    const before = get(curve, lag - 1), peak = get(curve, lag), after = get(curve, lag + 1);
    const offset: f32 = 0.5 * (before - after) / (before - 2 * peak + after);
    const clarity = min<f32>(1, peak - 0.25 * (before - after) * offset);
    const octavesBelowA = Mathf.log2((<f32> lag + offset) * 440 / <f32> RATE);
    const cost = OCTAVE_COST * octavesBelowA + EXPLAINED_COST * max<f32>(0, this.top - EXPLAINED) - clarity;
    this.top = max(this.top, clarity);

    let slot = this.count;
    if (slot < CANDIDATES) this.count++;
    else {
      slot = 0;
      for (let k = 1; k < CANDIDATES; k++) if (get(this.cost, k) > get(this.cost, slot)) slot = k;
      if (get(this.cost, slot) <= cost) return;
    }
    set(this.cost, slot, cost);
    set(this.midi, slot, 69 - 12 * octavesBelowA);
    set(this.clarity, slot, clarity);
  }
}
