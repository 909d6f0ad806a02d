import { type Backing, readInto } from "./backing.ts";
import { floatsAt, type Kernels } from "./kernels.ts";
import { BLOCK, INTERPOLATION_TAPS, PARTITIONS } from "./kernels/sizes.ts";

/** The filter starts this long before the loudest arrival, as a nearer loudspeaker may be heard first: 12 ms. */
const LEAD = 96;

/** Feeds kernels/canceller.ts the backing, at the lag that it has tracked. Lags are those of the loudest arrival. */
export class LeakRemover {
  /** A block of the microphone goes in, and `remove` replaces it with what is left. */
  readonly samples: Float32Array;
  readonly #canceller: number;
  readonly #mid: Float32Array;
  readonly #side: Float32Array;

  constructor(private readonly kernels: Kernels, private readonly backing: Backing) {
    const canceller = this.#canceller = kernels.newCanceller(backing.side !== null);
    this.samples = floatsAt(kernels, kernels.cancellerSamples(canceller), BLOCK);
    this.#mid = floatsAt(kernels, kernels.cancellerMid(canceller), BLOCK + INTERPOLATION_TAPS);
    this.#side = floatsAt(kernels, kernels.cancellerSide(canceller), BLOCK + INTERPOLATION_TAPS);
  }

  get lag(): number {
    return this.kernels.lag(this.#canceller) + LEAD;
  }

  /** How much the lag grows with each sample, as the two clocks drift. */
  get drift(): number {
    return this.kernels.lagPerBlock(this.#canceller) / BLOCK;
  }

  /** True while nothing suggests that the filter is wrong. */
  get fits(): boolean {
    return this.kernels.fits(this.#canceller) !== 0;
  }

  get doubtPower(): number {
    return this.kernels.doubtPower(this.#canceller);
  }

  get echoPower(): number {
    return this.kernels.echoPower(this.#canceller);
  }

  /** Forgets the room. `gain` is the most of the backing's power that can be reaching the microphone. */
  start(position: number, lag: number, gain: number): void {
    this.kernels.startCanceller(this.#canceller, lag - LEAD, gain);
    this.moveTo(position, lag);
  }

  learnFrom(teacher: LeakRemover): void {
    this.kernels.teachCanceller(this.#canceller, teacher.#canceller);
  }

  /** Makes ready for the block at a position, keeping the room, which is filled with the music before it. */
  moveTo(position: number, lag: number): void {
    const blocks = PARTITIONS + 1;
    this.kernels.setLag(this.#canceller, lag - LEAD - blocks * BLOCK * this.drift);
    for (let back = blocks; back > 0; back--) this.#play(position - back * BLOCK);
  }

  remove(position: number): void {
    this.#play(position);
    this.kernels.cancel(this.#canceller);
  }

  #play(position: number): void {
    const exact = position - this.kernels.lag(this.#canceller), whole = Math.floor(exact);
    const from = whole - (INTERPOLATION_TAPS / 2 - 1);
    readInto(this.#mid, this.backing.mid, from);
    if (this.backing.side) readInto(this.#side, this.backing.side, from);
    this.kernels.play(this.#canceller, exact - whole);
  }
}
