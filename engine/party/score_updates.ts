import { type Trail, TRAIL_STEP_MS } from "../scoring/result.ts";
import type { SingerUpdate } from "./live_messages.ts";

/** As much trail as a lane shows behind its playhead, and more. */
const KEPT_FRAMES = 600;

/** The later trail, with the earlier before it where the two meet. */
function joined(earlier: Trail, later: Trail): Trail {
  if (later.midi.length === 0) return earlier;
  if (earlier.startMs + earlier.midi.length * TRAIL_STEP_MS !== later.startMs) return later;
  const midi = earlier.midi.concat(later.midi), hit = earlier.hit.concat(later.hit);
  // Cutting in long steps keeps the copying rare.
  const cut = midi.length > 1.5 * KEPT_FRAMES ? midi.length - KEPT_FRAMES : 0;
  if (cut === 0) return { startMs: earlier.startMs, midi, hit };
  return { startMs: earlier.startMs + cut * TRAIL_STEP_MS, midi: midi.slice(cut), hit: hit.slice(cut) };
}

/** Gathers updates into one a singer. */
export class ScoreUpdates {
  readonly #bySinger = new Map<number, SingerUpdate>();

  add(update: SingerUpdate): void {
    const earlier = this.#bySinger.get(update.index);
    this.#bySinger.set(
      update.index,
      earlier
        ? { ...update, trail: joined(earlier.trail, update.trail), lines: earlier.lines.concat(update.lines) }
        : update,
    );
  }

  all(): SingerUpdate[] {
    return [...this.#bySinger.values()];
  }

  clear(): void {
    this.#bySinger.clear();
  }
}
