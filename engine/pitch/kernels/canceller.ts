import { Drift } from "./drift";
import { Fft } from "./fft";
import { designLowPass } from "./fir";
import { add, all, at, clear, copy, cross2, dot2, energy, floats, get, get4, mul, set, set4, sub, sum } from "./floats";
import { HIGH_HZ, LOW_HZ } from "./periodicity";
import { RoomFilter } from "./room_filter";
import { BLOCK, INTERPOLATION_TAPS, RATE } from "./sizes";

/** The error's smoothed spectrum stands for the singer, so the filter learns between their harmonics and in breaths. */
const NOISE_MEMORY: f32 = 0.7;
/** The share of the music that no linear filter removes, as loudspeakers distort: −23 dB. */
const DISTORTION: f32 = 0.005;

/** How fast the room is taken to change, and how much faster for each unit of misfit beyond what chance gives. */
const WANDER: f32 = 2e-4;
const MISFIT_WANDER: f32 = 0.12;
const CHANCE_MISFIT: f32 = 0.15;
const MISFIT_MEMORY: f32 = 0.95;

/** A voice and the music seldom cancel each other by this much. */
const WORSENED: f32 = 3;

/** The decimator smears the edges of a lost packet this far. */
const GAP_MARGIN = 20;

/** Takes the backing out of a microphone, a block at a time. */
export class Canceller {
  /** The microphone's block goes in, and is replaced by what is left of it. */
  samples: usize = floats(BLOCK);
  /** In the tracker's band: the power of the music that was taken out, and of what may be left. */
  echoPower: f32 = 0;
  doubtPower: f32 = 0;
  drift: Drift = new Drift();
  /** Two loudspeakers reach the microphone by two ways, so the channels' sum and difference each have a filter. */
  mid: RoomFilter;
  side: RoomFilter;

  private fft: Fft;
  private interpolation: usize = floats(INTERPOLATION_TAPS);
  private time: usize = floats(2 * BLOCK);
  private echo: usize = floats(2 * BLOCK);
  private error: usize = floats(2 * BLOCK);
  private doubt: usize = floats(BLOCK);
  private noise: usize = floats(BLOCK);
  private trust: usize = floats(BLOCK);
  private band: usize = floats(BLOCK);
  /** Running sums for the regression of the error on the echo, which is 0 while the filter is right. */
  private misfit: f32 = 0;
  private misfitWeight: f32 = 0;

  constructor(private stereo: bool) {
    const fft = new Fft(BLOCK);
    this.fft = fft;
    this.mid = new RoomFilter(fft);
    this.side = new RoomFilter(fft);
    for (let k = 0; k < BLOCK; k++) {
      const hz = <f32> k * <f32> RATE / 2 / <f32> BLOCK + 1;
      set(this.band, k, 1 / (1 + Mathf.pow(LOW_HZ / hz, 4)) / (1 + Mathf.pow(hz / HIGH_HZ, 4)));
    }
  }

  start(lag: f64, gain: f32): void {
    this.drift.start(lag);
    this.mid.start(gain);
    this.side.start(gain / 2);
    this.misfit = this.misfitWeight = 0;
  }

  learnFrom(other: Canceller): void {
    this.drift.learnFrom(other.drift);
    this.mid.learnFrom(other.mid);
    this.side.learnFrom(other.side);
    this.misfit = this.misfitWeight = 0;
  }

  /** True while nothing suggests that the filters are wrong. */
  fits(): bool {
    return abs(this.misfit) < CHANCE_MISFIT * this.misfitWeight;
  }

  /** Takes in the filters' inputs, read `fraction` of a sample late. */
  play(fraction: f64): void {
    designLowPass(this.interpolation, INTERPOLATION_TAPS, <f64> (INTERPOLATION_TAPS >> 1) - 1 + fraction, 1);
    this.mid.play(this.interpolation);
    if (this.stereo) this.side.play(this.interpolation);
    this.drift.lag += this.drift.rate;
  }

  cancel(): void {
    const time = this.time, heard = at(time, BLOCK);
    clear(this.echo, 2 * BLOCK);
    clear(this.doubt, BLOCK);
    this.mid.predict(this.echo, this.doubt);
    if (this.stereo) this.side.predict(this.echo, this.doubt);
    this.fft.inverse(time, this.echo);
    clear(time, BLOCK);
    this.fft.forward(this.echo, time);

    const before = energy(this.samples, BLOCK), whole = this.subtract(heard), after = energy(this.samples, BLOCK);
    this.measureLeak();
    // Where taking the music out makes the sound louder, the filter is wrong, and what is left is its own work.
    if (after > WORSENED * before) this.doubtPower = max(this.doubtPower, after / <f32> BLOCK);
    if (!whole) return;
    this.fft.forward(this.error, time);
    const wander = this.weighError();
    this.mid.adapt(this.error, this.trust, wander);
    if (this.stereo) this.side.adapt(this.error, this.trust, wander);
  }

  /** Leaves the residual in both arrays. False if part of the block is a gap, which stays silent and teaches nothing. */
  private subtract(echo: usize): bool {
    const samples = this.samples;
    let gaps = all(0);
    for (let i = 0; i < BLOCK; i += 4) {
      gaps = v128.or(gaps, f32x4.eq(get4(samples, i), all(0)));
      set4(echo, i, sub(get4(samples, i), get4(echo, i)));
    }
    const whole = !v128.any_true(gaps);
    for (let i = 0; i < BLOCK && !whole; i++) {
      const from = max(0, i - GAP_MARGIN);
      if (get(samples, i) === 0) clear(at(echo, from), min(BLOCK, i + GAP_MARGIN + 1) - from);
    }
    copy(samples, echo, BLOCK);
    return whole;
  }

  private measureLeak(): void {
    let echo = all(0), doubt = all(0);
    for (let k = 0; k < BLOCK; k += 4) {
      const re = get4(this.echo, k), im = get4(this.echo, BLOCK + k), band = get4(this.band, k);
      echo = add(echo, mul(band, dot2(re, re, im, im)));
      doubt = add(doubt, mul(band, get4(this.doubt, k)));
    }
    const scale: f32 = 1 / <f32> BLOCK / <f32> BLOCK;
    this.echoPower = sum(echo) * scale;
    this.doubtPower = sum(doubt) * scale / 2 + DISTORTION * this.echoPower;
  }

  /**
   * Turns the error into the filters' surprise. The part of it that is in quadrature with the echo is drift, and the
   * part in phase means that the phone has moved or the volume changed. Gives how fast the filters should wander.
   */
  private weighError(): f32 {
    const error = this.error, one = all(1), binAngle = all(Mathf.PI / <f32> BLOCK);
    let slope = all(0), slopeWeight = all(0), misfit = all(0), misfitWeight = all(0);
    for (let k = 0; k < BLOCK; k += 4) {
      const er = get4(error, k), ei = get4(error, BLOCK + k), yr = get4(this.echo, k), yi = get4(this.echo, BLOCK + k);
      const errorPower = dot2(er, er, ei, ei), echoPower = dot2(yr, yr, yi, yi), doubt = get4(this.doubt, k);
      const smooth = add(dot2(get4(this.noise, k), all(NOISE_MEMORY), errorPower, all(1 - NOISE_MEMORY)), all(1e-10));
      set4(this.noise, k, smooth);
      // A singer's first sound must not be taken for a change in the room while the smoothing catches up.
      const noise = f32x4.pmax(smooth, mul(errorPower, all(NOISE_MEMORY)));
      const trust = f32x4.div(one, add(doubt, add(noise, noise)));
      set4(this.trust, k, trust);
      set4(error, k, mul(er, trust));
      set4(error, BLOCK + k, mul(ei, trust));

      const angle = mul(add(all(<f32> k), f32x4(0, 1, 2, 3)), binAngle);
      const weight = f32x4.div(angle, add(noise, dot2(doubt, all(0.25), echoPower, all(DISTORTION))));
      slope = add(slope, mul(weight, cross2(er, yi, ei, yr)));
      slopeWeight = add(slopeWeight, mul(weight, mul(angle, echoPower)));
      const evenly = f32x4.div(one, add(noise, echoPower));
      misfit = add(misfit, mul(evenly, dot2(er, yr, ei, yi)));
      misfitWeight = add(misfitWeight, mul(evenly, echoPower));
    }
    // Half of each transform is padding, so only half the bins are independent.
    this.drift.correct(sum(slope) / 2, sum(slopeWeight) / 2);
    this.misfit = MISFIT_MEMORY * this.misfit + sum(misfit) + 1e-12;
    this.misfitWeight = MISFIT_MEMORY * this.misfitWeight + sum(misfitWeight) + 1;
    return WANDER + MISFIT_WANDER * max<f32>(0, abs(this.misfit) / this.misfitWeight - CHANCE_MISFIT);
  }
}
