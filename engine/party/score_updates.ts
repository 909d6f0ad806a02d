import { TRAIL_STEP_MS } from "../scoring/result.ts";
import type { SingerUpdate } from "./live_messages.ts";

/** As much trail as a lane shows behind its playhead, and more. */
const KEPT_FRAMES = 600;

/** Gathers updates into one a singer. */
export class ScoreUpdates {
  readonly #bySinger = new Map<number, SingerUpdate>();

  add({ index, total, delayMs, trail, lines }: SingerUpdate): void {
    const kept = this.#bySinger.get(index) ??
      { index, total, delayMs, lines: [], trail: { startMs: NaN, midi: [], hit: [] } };
    this.#bySinger.set(index, kept);
    kept.total = total;
    kept.delayMs = delayMs;
    kept.lines.push(...lines);
    if (kept.trail.startMs + kept.trail.midi.length * TRAIL_STEP_MS !== trail.startMs) {
      kept.trail = { startMs: trail.startMs, midi: [], hit: [] };
    }
    const { midi, hit } = kept.trail;
    midi.push(...trail.midi);
    hit.push(...trail.hit);
    // Cutting in long steps keeps the copying rare.
    if (midi.length < 2 * KEPT_FRAMES) return;
    midi.splice(0, KEPT_FRAMES);
    hit.splice(0, KEPT_FRAMES);
    kept.trail.startMs += KEPT_FRAMES * TRAIL_STEP_MS;
  }

  all(): SingerUpdate[] {
    return [...this.#bySinger.values()];
  }

  clear(): void {
    this.#bySinger.clear();
  }
}
