import bytes from "./kernels.wasm" with { type: "bytes" };

const compiled = new WebAssembly.Module(bytes);

/** The address of an object, or of an array of floats, in one instance's memory. */
type Address = number;

/** The exports of kernels/exports.ts. */
export interface Kernels {
  memory: WebAssembly.Memory;

  newDecimator(): Address;
  decimatorInput(decimator: Address): Address;
  decimatorOutput(decimator: Address): Address;
  decimate(decimator: Address): void;

  newTracker(): Address;
  trackerInput(tracker: Address): Address;
  trackerOutput(tracker: Address): Address;
  track(tracker: Address, doubtPower: number, echoPower: number): void;
  restartTracker(tracker: Address, teacher: Address): void;
  forgetSinger(tracker: Address): void;

  newCanceller(stereo: boolean): Address;
  cancellerSamples(canceller: Address): Address;
  cancellerMid(canceller: Address): Address;
  cancellerSide(canceller: Address): Address;
  startCanceller(canceller: Address, lag: number, gain: number): void;
  teachCanceller(canceller: Address, teacher: Address): void;
  setLag(canceller: Address, lag: number): void;
  lag(canceller: Address): number;
  lagPerBlock(canceller: Address): number;
  play(canceller: Address, fraction: number): void;
  cancel(canceller: Address): void;
  fits(canceller: Address): number;
  doubtPower(canceller: Address): number;
  echoPower(canceller: Address): number;

  newCorrelator(): Address;
  correlatorMic(correlator: Address): Address;
  correlatorBacking(correlator: Address): Address;
  correlatorPeaks(correlator: Address): Address;
  correlate(correlator: Address): void;
}

/** An instance for one microphone. Its memory is a fixed 1.25 MB, so views of it stay good, and is freed with it. */
export function newKernels(): Kernels {
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}

export function floatsAt({ memory }: Kernels, address: Address, count: number): Float32Array {
  return new Float32Array(memory.buffer, address, count);
}
