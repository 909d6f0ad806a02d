import type { PitchDetector } from "./detector.ts";
import type { History } from "./history.ts";
import { BLOCK, DETECTOR_DELAY_HOPS, HOP, RECENT_FRAMES } from "./kernels/sizes.ts";
import type { LeakRemover } from "./leak_remover.ts";
import { type PitchTrack, SILENT_DB } from "./pitch_track.ts";

/** A pass can start only where a block and a hop begin together. */
export const PASS_GRID = 640;
/** The leak's powers are kept for as many blocks as a frame can lie behind the newest. */
const BLOCKS_KEPT = 8;
/** A frame's sound reaches about this far from its centre. */
const FRAME_REACH = 60;

/** The frames that a pass writes. Before `sureFrom` its lag may not yet have been the right one. */
interface Frames {
  from: number;
  sureFrom: number;
  to: number;
}

/** One reading of the microphone's history: block by block through leak removal, hop by hop into the detector. */
export class Pass {
  /** The first sample not yet read. */
  position = 0;
  /** Null while no music is known to be heard. */
  remover: LeakRemover | null = null;
  readonly #block = new Float32Array(BLOCK);
  readonly #doubts = new Float32Array(BLOCKS_KEPT);
  readonly #echoes = new Float32Array(BLOCKS_KEPT);
  #frames: Frames = { from: 0, sureFrom: 0, to: Infinity };

  constructor(
    private readonly history: History,
    readonly detector: PitchDetector,
    private readonly track: PitchTrack,
  ) {}

  /** True once it has settled the last of its frames. */
  get done(): boolean {
    return this.position / HOP > this.#frames.to + DETECTOR_DELAY_HOPS + RECENT_FRAMES;
  }

  /** Goes to a position on the grid, to write only these frames from there on. */
  restart(position: number, frames: Frames): void {
    this.position = position;
    this.#frames = frames;
  }

  step(): void {
    const { position, remover } = this, { input } = this.detector;
    const block = remover?.samples ?? this.#block;
    this.history.readInto(block, position);
    if (remover) {
      remover.remove(position);
      this.#doubts[position / BLOCK % BLOCKS_KEPT] = remover.doubtPower;
      this.#echoes[position / BLOCK % BLOCKS_KEPT] = remover.echoPower;
    }
    for (let i = 0, filled = position % HOP; i < BLOCK; filled = 0) {
      while (filled < HOP && i < BLOCK) input[filled++] = block[i++];
      if (filled === HOP) this.#detect((position + i) / HOP - 1 - DETECTOR_DELAY_HOPS);
    }
    this.position += BLOCK;
  }

  #detect(newest: number): void {
    const { detector, track } = this, { output } = detector;
    const early = Math.floor((newest * HOP - FRAME_REACH) / BLOCK) & (BLOCKS_KEPT - 1);
    const late = Math.floor((newest * HOP + FRAME_REACH) / BLOCK) & (BLOCKS_KEPT - 1);
    const echoPower = Math.max(this.#echoes[early], this.#echoes[late]);
    detector.step(Math.max(this.#doubts[early], this.#doubts[late]), echoPower);

    const from = Math.max(this.#frames.from, newest + 1 - RECENT_FRAMES);
    const to = Math.min(this.#frames.to, track.capacity, newest + 1);
    for (let frame = from; frame < to; frame++) {
      const at = 3 * (newest - frame);
      // Whichever pass left less of the sound had the right lag.
      if (frame < this.#frames.sureFrom && output[at + 2] > track.levelDb[frame]) continue;
      track.midi[frame] = output[at];
      track.confidence[frame] = output[at + 1];
      track.levelDb[frame] = output[at + 2];
    }
    if (newest >= from && newest < to) {
      track.musicDb[newest] = echoPower > 1e-12 ? 10 * Math.log10(echoPower) : SILENT_DB;
    }
    track.written = Math.max(track.written, to);
  }
}
