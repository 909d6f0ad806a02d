import { PitchTrack } from "../pitch/pitch_track.ts";
import type { FromScorer, SongSetup, ToScorer } from "./scorer_messages.ts";
import { Take } from "./take.ts";

/** Progress is gathered for this long, so that many microphones make one message. */
const REPORT_MS = 4;

/** What a scoring worker does: it runs the takes of the microphones that were given to it. */
export class Scorer {
  readonly #takes = new Map<number, Take>();
  readonly #changed = new Set<Take>();
  #song: SongSetup | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly post: (message: FromScorer) => void) {}

  receive(message: ToScorer): void {
    switch (message.type) {
      case "begin":
        this.#song = message.song;
        return;
      case "backing":
        this.#song!.backing = message.backing;
        return this.#takes.forEach(({ chain }) => chain.setBacking(message.backing));
      case "track":
        this.#song!.tracks.push(message.track);
        return this.#takes.forEach(({ chain }) => chain.addOther(new PitchTrack(message.track)));
      case "take": {
        const take = new Take(message.setup, this.#song!, (text) => this.post({ type: "notice", message: text }));
        this.#takes.set(message.setup.singer, take);
        return this.#touch(take);
      }
      case "segment":
        this.#song!.segments.push(message.segment);
        return this.#takes.forEach((take) => take.addSegment(message.segment));
      case "audio":
        for (const { singer, source, chunk } of message.chunks) {
          const take = this.#takes.get(singer)!;
          take.accept(chunk, source);
          this.#touch(take);
        }
        return;
      case "delay": {
        const take = this.#takes.get(message.singer)!;
        take.chain.setGivenDelay(message.delayMs);
        return this.#touch(take);
      }
      case "end":
        this.#takes.forEach((take) => take.end(message.songMs));
        return this.post({ type: "done" });
      case "settle":
        for (const take of this.#takes.values()) {
          take.chain.settle();
          this.#touch(take);
        }
        this.#report();
        this.#takes.clear();
        this.#song = null;
        return this.post({ type: "done" });
    }
  }

  #touch(take: Take): void {
    this.#changed.add(take);
    this.#timer ??= setTimeout(() => this.#report(), REPORT_MS);
  }

  #report(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.post({ type: "progress", takes: [...this.#changed].map((take) => take.progress()) });
    this.#changed.clear();
  }
}
