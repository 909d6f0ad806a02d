import type { ClockSegment } from "../party/song_clock.ts";
import type { Backing } from "../pitch/backing.ts";
import { trackFor } from "../scoring/chain.ts";
import type { Chart } from "../scoring/targets.ts";
import type { FromScorer, SongSetup, TakeChunk, TakeProgress, TakeSetup, ToScorer } from "./scorer_messages.ts";

const MAX_WORKERS = 8;

export interface PoolListener {
  progress(takes: TakeProgress[]): void;
  notice(message: string): void;
}

interface Lane {
  worker: Worker;
  audio: TakeChunk[];
  done?: () => void;
}

/** The scoring workers. They start when first needed, and a singer stays on one for the whole song. */
export class ScoringPool {
  readonly #size = Math.min(MAX_WORKERS, navigator.hardwareConcurrency);
  readonly #lanes = new Map<number, Lane>();
  /** The lanes that have a part in the current song, by their singers. */
  readonly #busy = new Map<number, Lane>();
  #song: SongSetup | null = null;
  #listener: PoolListener | null = null;
  #flushing = false;

  begin({ voices, startMs, endMs }: Chart, segments: readonly ClockSegment[], listener: PoolListener): void {
    this.#song = { chart: { voices, startMs, endMs }, segments: [...segments], backing: null, tracks: new Map() };
    this.#listener = listener;
  }

  addTake(setup: TakeSetup): void {
    const song = this.#song!, { singer } = setup;
    if (setup.scoring) {
      const track = trackFor(song.chart).buffer;
      song.tracks.set(singer, track);
      this.#tellAll({ type: "track", singer, track });
    }
    const lane = this.#lane(this.#busy.size % this.#size);
    if (!this.#busyLanes().has(lane)) this.#post(lane, { type: "begin", song });
    this.#busy.set(setup.singer, lane);
    this.#post(lane, { type: "take", setup });
  }

  setBacking(backing: Backing): void {
    this.#song!.backing = backing;
    this.#tellAll({ type: "backing", backing });
  }

  addSegment(segment: ClockSegment): void {
    this.#song!.segments.push(segment);
    this.#tellAll({ type: "segment", segment });
  }

  /** Chunks that come in one turn of the event loop travel together. */
  hear(chunk: TakeChunk): void {
    this.#busy.get(chunk.singer)?.audio.push(chunk);
    if (this.#flushing) return;
    this.#flushing = true;
    queueMicrotask(() => this.#flush());
  }

  setDelay(singer: number, delayMs: number | null): void {
    const lane = this.#busy.get(singer);
    if (lane) this.#post(lane, { type: "delay", singer, delayMs });
  }

  /** Resolves when the last scores have been reported and the recordings closed. */
  async end(songMs: number): Promise<void> {
    this.#flush();
    await this.#askAll({ type: "end", songMs });
    await this.#askAll({ type: "settle" });
    this.#busy.clear();
    this.#song = this.#listener = null;
  }

  close(): void {
    for (const { worker } of this.#lanes.values()) worker.terminate();
    this.#lanes.clear();
  }

  #busyLanes(): Set<Lane> {
    return new Set(this.#busy.values());
  }

  #tellAll(message: ToScorer): void {
    for (const lane of this.#busyLanes()) this.#post(lane, message);
  }

  async #askAll(message: ToScorer): Promise<void> {
    const answers = [...this.#busyLanes()].map((lane) => new Promise<void>((resolve) => lane.done = resolve));
    this.#tellAll(message);
    await Promise.all(answers);
  }

  #flush(): void {
    this.#flushing = false;
    for (const lane of this.#lanes.values()) {
      if (lane.audio.length) this.#post(lane, { type: "audio", chunks: lane.audio.splice(0) });
    }
  }

  #post(lane: Lane, message: ToScorer): void {
    lane.worker.postMessage(message);
  }

  #lane(index: number): Lane {
    const running = this.#lanes.get(index);
    if (running) return running;
    const worker = new Worker(new URL("../../workers/scoring.ts", import.meta.url), { type: "module" });
    const lane: Lane = { worker, audio: [] };
    worker.onmessage = ({ data }: MessageEvent<FromScorer>) => {
      if (data.type === "progress") this.#listener?.progress(data.takes);
      else if (data.type === "notice") this.#listener?.notice(data.message);
      else lane.done?.();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      this.#lanes.delete(index);
      for (const [singer, used] of this.#busy) if (used === lane) this.#busy.delete(singer);
      this.#listener?.notice(`Scoring failed for some singers, who keep their points so far: ${event.message}`);
      lane.done?.();
    };
    this.#lanes.set(index, lane);
    return lane;
  }
}
