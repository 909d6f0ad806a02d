/** What the kernels and their callers must agree on. It is both AssemblyScript and TypeScript. */

/** Listening runs at half the microphones' rate. Sizes are in samples at this rate. */
export const RATE = 8000;
/** From one frame to the next: 10 ms. */
export const HOP = 80;
export const DECIMATOR_DELAY = 16;

/** A frame is first known when this many hops have followed the one that begins at its centre. */
export const DETECTOR_DELAY_HOPS = 2;
/** The latest frames that a detector may still revise, with the one that has just become final. */
export const RECENT_FRAMES = 6;

/** The canceller takes 16 ms at a time, and models 400 ms of the room. */
export const BLOCK = 128;
export const PARTITIONS = 25;
/** The taps that read the backing between its samples. */
export const INTERPOLATION_TAPS = 24;

/** The correlator lays a second of the microphone along two of the backing, and gives its highest peaks. */
export const WINDOW = 8192;
export const PEAKS = 4;
