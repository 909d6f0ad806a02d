import { CANDIDATES, Candidates } from "./candidates";
import { at, clear, copy, floats, get, set } from "./floats";
import { RECENT_FRAMES } from "./sizes";

/** State 0 is no voice, and the others are a frame's candidates. */
const STATES = CANDIDATES + 1;
/** A power of two above the number of recent frames. */
const KEPT = 8;

/** In the unit of clarity: what it costs for a voice to start or stop, to move a semitone, and to leap any distance. */
const SWITCH_COST: f32 = 0.3;
const SEMITONE_COST: f32 = 0.06;
const LEAP_COST: f32 = 0.5;

/** Finds the cheapest way through the frames' candidates (Viterbi), deciding each frame a few frames after it. */
export class Melody {
  private midi: usize = floats(KEPT * STATES);
  private clarity: usize = floats(KEPT * STATES);
  private cameFrom: usize = floats(KEPT * STATES);
  private levelDb: usize = floats(KEPT);
  private totals: usize = floats(STATES);
  private lastTotals: usize = floats(STATES);
  private lastCount: i32 = 1;
  private frame: i32 = 0;
  private best: i32 = 0;

  reset(): void {
    clear(this.totals, STATES);
    this.lastCount = 1;
  }

  /** `needed` is the clarity at which a voice and none are equally likely. */
  step(candidates: Candidates, needed: f32, levelDb: f32): void {
    const lastMidi = this.row(this.midi, this.frame++), lastTotals = this.totals, totals = this.lastTotals;
    const midi = this.row(this.midi, this.frame), clarity = this.row(this.clarity, this.frame);
    const count = candidates.count + 1, lastCount = this.lastCount;
    set(this.levelDb, this.frame & (KEPT - 1), levelDb);
    set(midi, 0, NaN);
    set(clarity, 0, 0);
    copy(at(midi, 1), candidates.midi, CANDIDATES);
    copy(at(clarity, 1), candidates.clarity, CANDIDATES);

    let lowest: f32 = Infinity;
    for (let k = 0; k < count; k++) {
      let total = get(lastTotals, 0) + (k === 0 ? 0 : SWITCH_COST), from = 0;
      for (let j = 1; j < lastCount; j++) {
        const glide = SEMITONE_COST * abs(get(midi, k) - get(lastMidi, j));
        const through = get(lastTotals, j) + (k === 0 ? SWITCH_COST : glide < LEAP_COST ? glide : LEAP_COST);
        if (through >= total) continue;
        total = through;
        from = j;
      }
      total += k === 0 ? -needed : get(candidates.cost, k - 1);
      set(totals, k, total);
      store<i32>(at(this.row(this.cameFrom, this.frame), k), from);
      if (total >= lowest) continue;
      lowest = total;
      this.best = k;
    }
    for (let k = 0; k < count; k++) set(totals, k, get(totals, k) - lowest);
    this.totals = totals;
    this.lastTotals = lastTotals;
    this.lastCount = count;
  }

  /** Writes pitch, confidence and level for each recent frame, the newest first. */
  read(out: usize): void {
    for (let back = 0, state = this.best; back < RECENT_FRAMES; back++) {
      const frame = this.frame - back;
      set(out, 3 * back, get(this.row(this.midi, frame), state));
      set(out, 3 * back + 1, get(this.row(this.clarity, frame), state));
      set(out, 3 * back + 2, get(this.levelDb, frame & (KEPT - 1)));
      state = load<i32>(at(this.row(this.cameFrom, frame), state));
    }
  }

  private row(table: usize, frame: i32): usize {
    return at(table, (frame & (KEPT - 1)) * STATES);
  }
}
