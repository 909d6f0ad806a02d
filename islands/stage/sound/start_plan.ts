import { type ClockView, songTimeAt } from "../../../engine/party/views.ts";

/** Time for the audio thread to take a source in. One that it gets late starts late, and out of place. */
const NOTICE_MS = 80;

/** The audio is at `songS` when the context's clock reads `contextS`. */
export interface StartPlan {
  contextS: number;
  songS: number;
}

interface OutputState {
  /** How far the context has rendered, which is ahead of what is heard. */
  renderedS: number;
  /** Added to a time on the context's clock, it gives when that is heard, on the host's clock. */
  toHostMs: number;
  sampleRate: number;
}

/** Starts when a running clock says, or joins in its place if that has passed. */
export function planStart(clock: ClockView, { renderedS, toHostMs, sampleRate }: OutputState): StartPlan {
  const audioBeginsAtHostMs = clock.atHostMs + Math.max(0, -clock.songMs);
  const heardAtHostMs = Math.max(audioBeginsAtHostMs, renderedS * 1000 + NOTICE_MS + toHostMs);
  // A start between two samples would be interpolated, which dulls the whole song.
  const onSample = (ms: number): number => Math.max(0, Math.round(ms / 1000 * sampleRate)) / sampleRate;
  return { contextS: onSample(heardAtHostMs - toHostMs), songS: onSample(songTimeAt(clock, heardAtHostMs)) };
}
