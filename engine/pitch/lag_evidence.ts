/** A peak of one window's correlation: a lag in samples, and its power over the mean of all lags. */
export interface Peak {
  lag: number;
  strength: number;
}

/**
 * `found` is the first lag. After a `jump` the room is the same and only the time has moved. A `correction` replaces a
 * lag that was never right, as when a loop made the music fit a bar away just as well.
 */
export interface LagChange {
  kind: "found" | "jump" | "correction";
  /** The position of the window in which the new lag began to be heard. */
  since: number;
}

/** Unrelated sounds peak at 15 to 30 by chance, and music that fills the microphone at several hundred. */
const CHANCE = 26;
/** The strength beyond chance, summed over the recent windows and at least two of them, that makes a lag real. */
const PROOF = 60;
const RECENT_MEMORY = 0.5;
const LASTING_MEMORY = 0.95;
/** Peaks within 1.5 ms are one arrival, drifting; within 40 ms, they are two ways through one room. */
const SAME_ARRIVAL = 12;
const SAME_ROOM = 320;
/** How much stronger another lag must have been lately to be a jump, or all along to be a correction. */
const JUMP = 4;
const CORRECTION = 1.3;

interface Arrival {
  lag: number;
  recent: number;
  lasting: number;
  /** The windows in a row in which it has been heard, and where the first of them lay. */
  run: number;
  since: number;
}

/** Weighs the peaks of window after window, to tell at which lag the microphone hears the backing, if at all. */
export class LagEvidence {
  #arrivals: Arrival[] = [];
  #current: Arrival | null = null;

  get lag(): number | null {
    return this.#current?.lag ?? null;
  }

  /** True if the lag was heard in the latest window. */
  get confirmed(): boolean {
    return (this.#current?.run ?? 0) > 0;
  }

  /** `isPlausible` is asked of a first lag before it is believed. */
  add(position: number, peaks: Peak[], isPlausible: (lag: number) => boolean): LagChange | null {
    this.#tally(position, peaks.filter(({ strength }) => strength > CHANCE));
    const current = this.#current;
    const best = this.#arrivals.filter(({ run, recent }) => run >= 2 && recent >= PROOF)
      .reduce<Arrival | null>((best, arrival) => best && best.recent >= arrival.recent ? best : arrival, null);
    if (!best || best === current || (!current && !isPlausible(best.lag))) return null;

    const kind = !current
      ? "found"
      : best.lasting > CORRECTION * current.lasting && current.run > 0 && Math.abs(best.lag - current.lag) > SAME_ROOM
      ? "correction"
      : best.recent > JUMP * current.recent
      ? "jump"
      : null;
    if (!kind) return null;
    this.#current = best;
    for (const arrival of this.#arrivals) arrival.lasting = arrival.recent;
    return { kind, since: best.since };
  }

  #tally(position: number, peaks: Peak[]): void {
    for (const { lag } of peaks) {
      if (this.#arrivals.some((arrival) => Math.abs(arrival.lag - lag) <= SAME_ARRIVAL)) continue;
      this.#arrivals.push({ lag, recent: 0, lasting: 0, run: 0, since: position });
    }
    for (const arrival of this.#arrivals) {
      const peak = peaks.find(({ lag }) => Math.abs(arrival.lag - lag) <= SAME_ARRIVAL);
      const excess = peak ? peak.strength - CHANCE : 0;
      arrival.recent = RECENT_MEMORY * arrival.recent + excess;
      arrival.lasting = LASTING_MEMORY * arrival.lasting + excess;
      if (peak && arrival.run === 0) arrival.since = position;
      arrival.run = peak ? arrival.run + 1 : 0;
      arrival.lag = peak?.lag ?? arrival.lag;
    }
    this.#arrivals = this.#arrivals.filter((arrival) =>
      arrival === this.#current || arrival.lasting > 1 || arrival.run > 0
    );
  }
}
