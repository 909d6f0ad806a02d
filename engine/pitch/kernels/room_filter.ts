import { Fft } from "./fft";
import { addCorrelation } from "./fir";
import { add, all, at, clear, copy, cross2, dot2, floats, get4, mul, set, set4, sub } from "./floats";
import { BLOCK, INTERPOLATION_TAPS, PARTITIONS } from "./sizes";

/** Before anything is heard, the room is expected to hold its direct sound in two partitions, and then to die away. */
const TAIL_START: f32 = 0.25;
const TAIL_DECAY: f32 = 0.68;
/**
 * In theory a block takes away half the doubt that it could. Music's bins and blocks are far from independent, so the
 * filter would grow sure of itself too soon.
 */
const CONFIDENCE: f32 = 0.22;

/**
 * The way from one channel of the backing to the microphone, as a partitioned-block frequency-domain Kalman filter
 * (Enzner and Vary, 2006; Kuech, Mabande and Enzner, 2014). Each weight has a doubt: the variance of its error.
 */
export class RoomFilter {
  /** The next block of the backing, with the margins that interpolation needs. */
  input: usize = floats(BLOCK + INTERPOLATION_TAPS);
  private played: usize = floats(2 * BLOCK);
  private spectra: usize = floats(PARTITIONS * 2 * BLOCK);
  private powers: usize = floats(PARTITIONS * BLOCK);
  private weights: usize = floats(PARTITIONS * 2 * BLOCK);
  private doubts: usize = floats(PARTITIONS * BLOCK);
  private scratch: usize = floats(2 * BLOCK);
  private blocks: i32 = 0;

  constructor(private fft: Fft) {}

  /** `gain` is the most power that the room can be passing on. */
  start(gain: f32): void {
    clear(this.weights, PARTITIONS * 2 * BLOCK);
    for (let p = 0; p < PARTITIONS; p++) {
      const doubt = gain * (p < 2 ? <f32> 0.7 : TAIL_START * Mathf.pow(TAIL_DECAY, <f32> (p - 1)));
      for (let k = 0; k < BLOCK; k++) set(this.doubts, p * BLOCK + k, doubt);
    }
  }

  learnFrom(other: RoomFilter): void {
    copy(this.weights, other.weights, PARTITIONS * 2 * BLOCK);
    copy(this.doubts, other.doubts, PARTITIONS * BLOCK);
  }

  play(interpolation: usize): void {
    const played = this.played, slot = ++this.blocks % PARTITIONS, x = at(this.spectra, slot * 2 * BLOCK);
    copy(played, at(played, BLOCK), BLOCK);
    clear(at(played, BLOCK), BLOCK);
    addCorrelation(at(played, BLOCK), BLOCK, this.input, interpolation, INTERPOLATION_TAPS);
    this.fft.forward(x, played);
    for (let k = 0; k < BLOCK; k += 4) {
      const re = get4(x, k), im = get4(x, BLOCK + k);
      set4(this.powers, slot * BLOCK + k, dot2(re, re, im, im));
    }
  }

  /** Adds the spectrum that the microphone should be hearing, and the variance of that guess. */
  predict(echo: usize, doubt: usize): void {
    for (let p = 0; p < PARTITIONS; p++) {
      const slot = (this.blocks + PARTITIONS - p) % PARTITIONS;
      const x = at(this.spectra, slot * 2 * BLOCK), power = at(this.powers, slot * BLOCK);
      const w = at(this.weights, p * 2 * BLOCK), doubts = at(this.doubts, p * BLOCK);
      for (let k = 0; k < BLOCK; k += 4) {
        const xr = get4(x, k), xi = get4(x, BLOCK + k), wr = get4(w, k), wi = get4(w, BLOCK + k);
        set4(echo, k, add(get4(echo, k), cross2(xr, wr, xi, wi)));
        set4(echo, BLOCK + k, add(get4(echo, BLOCK + k), dot2(xr, wi, xi, wr)));
        set4(doubt, k, add(get4(doubt, k), mul(get4(power, k), get4(doubts, k))));
      }
    }
  }

  /**
   * `trust` is the inverse of each bin's expected error power, and `surprise` the error times that. `wander` is the
   * share of each weight's power by which the room may have changed in this block.
   */
  adapt(surprise: usize, trust: usize, wander: f32): void {
    const changed = all(wander), unchanged = all(1 - wander), confidence = all(CONFIDENCE), one = all(1);
    // Keeps the doubts of a channel that the room does not carry from becoming denormal.
    const least = all(1e-14);
    for (let p = 0; p < PARTITIONS; p++) {
      const slot = (this.blocks + PARTITIONS - p) % PARTITIONS;
      const x = at(this.spectra, slot * 2 * BLOCK), power = at(this.powers, slot * BLOCK);
      const w = at(this.weights, p * 2 * BLOCK), doubts = at(this.doubts, p * BLOCK);
      for (let k = 0; k < BLOCK; k += 4) {
        const xr = get4(x, k), xi = get4(x, BLOCK + k), er = get4(surprise, k), ei = get4(surprise, BLOCK + k);
        const doubt = get4(doubts, k);
        const wr = add(get4(w, k), mul(doubt, dot2(xr, er, xi, ei)));
        const wi = add(get4(w, BLOCK + k), mul(doubt, cross2(xr, ei, xi, er)));
        set4(w, k, wr);
        set4(w, BLOCK + k, wi);
        const left = mul(doubt, sub(one, mul(mul(confidence, doubt), mul(get4(power, k), get4(trust, k)))));
        set4(doubts, k, add(dot2(left, unchanged, dot2(wr, wr, wi, wi), changed), least));
      }
    }
    // Constraining every partition in every block would triple the cost and gain nothing measurable.
    this.constrain(this.blocks & 1);
    this.constrain(2 + (2 * this.blocks) % (PARTITIONS - 2));
    this.constrain(2 + (2 * this.blocks + 1) % (PARTITIONS - 2));
  }

  /** Cuts a partition's response back to one block, so that its convolution does not wrap round. */
  private constrain(partition: i32): void {
    const w = at(this.weights, partition * 2 * BLOCK);
    this.fft.inverse(this.scratch, w);
    clear(at(this.scratch, BLOCK), BLOCK);
    this.fft.forward(w, this.scratch);
  }
}
