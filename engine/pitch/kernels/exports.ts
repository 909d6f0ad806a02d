/** What the WebAssembly module offers. `deno task kernels` compiles it; ../kernels.ts has its types for the callers. */

import { Canceller } from "./canceller";
import { Correlator } from "./correlator";
import { Decimator } from "./decimator";
import { Tracker } from "./tracker";

export function newDecimator(): Decimator {
  return new Decimator();
}
export function decimatorInput(decimator: Decimator): usize {
  return decimator.input;
}
export function decimatorOutput(decimator: Decimator): usize {
  return decimator.output;
}
export function decimate(decimator: Decimator): void {
  decimator.step();
}

export function newTracker(): Tracker {
  return new Tracker();
}
export function trackerInput(tracker: Tracker): usize {
  return tracker.input;
}
export function trackerOutput(tracker: Tracker): usize {
  return tracker.output;
}
export function track(tracker: Tracker, doubtPower: f32, echoPower: f32): void {
  tracker.step(doubtPower, echoPower);
}
export function restartTracker(tracker: Tracker, teacher: Tracker): void {
  tracker.restart(teacher);
}
export function forgetSinger(tracker: Tracker): void {
  tracker.voicing.forgetSinger();
}

export function newCanceller(stereo: bool): Canceller {
  return new Canceller(stereo);
}
export function cancellerSamples(canceller: Canceller): usize {
  return canceller.samples;
}
export function cancellerMid(canceller: Canceller): usize {
  return canceller.mid.input;
}
export function cancellerSide(canceller: Canceller): usize {
  return canceller.side.input;
}
export function startCanceller(canceller: Canceller, lag: f64, gain: f32): void {
  canceller.start(lag, gain);
}
export function teachCanceller(canceller: Canceller, teacher: Canceller): void {
  canceller.learnFrom(teacher);
}
export function setLag(canceller: Canceller, lag: f64): void {
  canceller.drift.moveTo(lag);
}
export function lag(canceller: Canceller): f64 {
  return canceller.drift.lag;
}
export function lagPerBlock(canceller: Canceller): f64 {
  return canceller.drift.rate;
}
export function play(canceller: Canceller, fraction: f64): void {
  canceller.play(fraction);
}
export function cancel(canceller: Canceller): void {
  canceller.cancel();
}
export function fits(canceller: Canceller): bool {
  return canceller.fits();
}
export function doubtPower(canceller: Canceller): f32 {
  return canceller.doubtPower;
}
export function echoPower(canceller: Canceller): f32 {
  return canceller.echoPower;
}

export function newCorrelator(): Correlator {
  return new Correlator();
}
export function correlatorMic(correlator: Correlator): usize {
  return correlator.mic;
}
export function correlatorBacking(correlator: Correlator): usize {
  return correlator.backing;
}
export function correlatorPeaks(correlator: Correlator): usize {
  return correlator.peaks;
}
export function correlate(correlator: Correlator): void {
  correlator.run();
}
