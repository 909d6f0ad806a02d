import { BLOCK } from "./sizes";

/** Two sample clocks are expected to differ by this share. */
const CLOCK_SPREAD = 50e-6;
/** How far the lag and its rate wander in a block, as variances. The first lets it follow a phone that sways in a hand. */
const LAG_WANDER = 1e-3;
const RATE_WANDER = 1e-14;

/** Follows how late the microphone hears the backing, to a fraction of a sample: a Kalman filter on lag and rate. */
export class Drift {
  /** In samples, and in samples a block. */
  lag: f64 = 0;
  rate: f64 = 0;
  private lagVariance: f64 = 0;
  private covariance: f64 = 0;
  private rateVariance: f64 = 0;

  start(lag: f64): void {
    this.rate = 0;
    this.rateVariance = (CLOCK_SPREAD * <f64> BLOCK) ** 2;
    this.moveTo(lag);
  }

  /** The new lag is taken to be right to about a sample. */
  moveTo(lag: f64): void {
    this.lag = lag;
    this.lagVariance = 1;
    this.covariance = 0;
  }

  learnFrom(other: Drift): void {
    this.rate = other.rate;
    this.rateVariance = other.rateVariance;
  }

  /** `information` is the inverse of the measurement's variance, and `push` the lag's error times that. */
  correct(push: f64, information: f64): void {
    this.lagVariance += 2 * this.covariance + this.rateVariance + LAG_WANDER;
    this.covariance += this.rateVariance;
    this.rateVariance += RATE_WANDER;
    const scale = 1 / (1 + information * this.lagVariance);
    this.lag += this.lagVariance * push * scale;
    this.rate += this.covariance * push * scale;
    this.rateVariance -= this.covariance * this.covariance * information * scale;
    this.covariance *= scale;
    this.lagVariance *= scale;
  }
}
