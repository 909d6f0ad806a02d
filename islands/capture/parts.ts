import type { Frame } from "../../engine/mics/browser/frame.ts";

/** What one singer takes of a device's sound: all its channels together, or one side. */
export type Part = "whole" | "left" | "right";

export const PROCESSOR_NAME = "descant-capture";

/** What the worklet posts to its page. */
export interface PartFrame {
  part: Part;
  frame: Frame;
  /** When it was finished, by `Date.now()`: the one clock that a worklet has. */
  wallMs: number;
}

/** A channel that is missing, as all are while a device is muted, is silence, so that the count of samples goes on. */
export function partOf(channels: Float32Array[], part: Part, length: number): Float32Array {
  if (part !== "whole") return channels[part === "left" ? 0 : 1] ?? new Float32Array(length);
  const mix = new Float32Array(length);
  for (const channel of channels) {
    for (let i = 0; i < length; i++) mix[i] += channel[i] / channels.length;
  }
  return mix;
}
