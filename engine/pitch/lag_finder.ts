import { type Backing, powerOf, readInto } from "./backing.ts";
import type { History } from "./history.ts";
import { floatsAt, type Kernels } from "./kernels.ts";
import { PEAKS, WINDOW } from "./kernels/sizes.ts";
import { type LagChange, LagEvidence, type Peak } from "./lag_evidence.ts";

/** Windows overlap by half. */
export const LAG_STEP = WINDOW / 2;
/** The lags searched run from 960 ms down to −64 ms, as a stream may have been tied to the song a little early. */
const MAX_LAG = 7680;
/** Below this there is nothing to correlate: −80 dB. */
const MIN_POWER = 1e-8;

/** A leak is looked for in the pieces of the last 5 s. It is missing from one that has under a thirtieth of its power. */
const PRESENCE = { windows: 5, piece: 512, missingBelow: 1 / 30, missingPieces: 3 };

/** Looks for the backing in the microphone, twice a second, for as long as the song lasts. */
export class LagFinder {
  readonly evidence = new LagEvidence();
  /** Where the first window lay that had sound in it, and music to compare it with. */
  firstLook = Infinity;
  readonly #correlator: number;
  readonly #mic: Float32Array;
  readonly #played: Float32Array;
  readonly #peaks: Float32Array;

  constructor(private readonly kernels: Kernels, private readonly history: History, private readonly backing: Backing) {
    const correlator = this.#correlator = kernels.newCorrelator();
    this.#mic = floatsAt(kernels, kernels.correlatorMic(correlator), WINDOW);
    this.#played = floatsAt(kernels, kernels.correlatorBacking(correlator), 2 * WINDOW);
    this.#peaks = floatsAt(kernels, kernels.correlatorPeaks(correlator), 2 * PEAKS);
  }

  /** Looks at the window that ends at a position. */
  look(end: number): LagChange | null {
    const from = end - WINDOW;
    this.history.readInto(this.#mic, from);
    readInto(this.#played, this.backing.mid, from - MAX_LAG);
    if (powerOf(this.#mic) < MIN_POWER / 100 || powerOf(this.#played) < MIN_POWER) return null;
    this.firstLook = Math.min(this.firstLook, from);
    this.kernels.correlate(this.#correlator);
    const peaks = Array.from({ length: PEAKS }, (_, i): Peak => ({
      lag: MAX_LAG - this.#peaks[2 * i],
      strength: this.#peaks[2 * i + 1],
    }));
    return this.evidence.add(from, peaks, (lag) => this.#isAlwaysThere(end, lag));
  }

  /** The microphone's power over the backing's in that window: the room's gain, or more if someone is singing. */
  gain(end: number, lag: number): number {
    this.history.readInto(this.#mic, end - WINDOW);
    const heard = powerOf(this.#mic);
    readInto(this.#mic, this.backing.mid, end - WINDOW - lag);
    return heard / (powerOf(this.#mic) + MIN_POWER);
  }

  /**
   * A loudspeaker is heard all the time that it plays. A voice that matches one instrument of the backing correlates
   * too, but falls silent between its notes while the rest plays on, and must not be taken out.
   */
  #isAlwaysThere(end: number, lag: number): boolean {
    const mic = this.#mic, played = this.#played;
    let gain = 0, missing = 0;
    for (let from = end - WINDOW; from >= end - PRESENCE.windows * WINDOW; from -= WINDOW) {
      this.history.readInto(mic, from);
      readInto(played, this.backing.mid, from - lag);
      gain ||= (slopeProducts(mic, played, 1, WINDOW) / slopeProducts(played, played, 1, WINDOW)) ** 2;
      for (let at = 1; at + PRESENCE.piece <= WINDOW; at += PRESENCE.piece) {
        const expected = gain * slopeProducts(played, played, at, at + PRESENCE.piece);
        if (slopeProducts(mic, mic, at, at + PRESENCE.piece) < PRESENCE.missingBelow * expected) missing++;
      }
    }
    return missing < PRESENCE.missingPieces;
  }
}

/** Comparing slopes and not samples plays down the bass, which a small loudspeaker lacks. */
function slopeProducts(a: Float32Array, b: Float32Array, from: number, to: number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += (a[i] - a[i - 1]) * (b[i] - b[i - 1]);
  return total;
}
