import type { MicChunk } from "../mics/mic.ts";
import { Timeline } from "../mics/timeline.ts";
import type { ClockSegment } from "../party/song_clock.ts";
import { isDrowned } from "../pitch/drowning.ts";
import { PitchTrack } from "../pitch/pitch_track.ts";
import { ScoringChain } from "../scoring/chain.ts";
import type { LineResult } from "../scoring/result.ts";
import { RecordingWriter } from "../store/recording_writer.ts";
import type { SongSetup, TakeProgress, TakeSetup } from "./scorer_messages.ts";

/** After a long gap, only the end of the trail is of use to a page. */
const MAX_TRAIL_FRAMES = 200;

/** One singer's way through one song, inside a scoring worker: timeline, then recording and chain side by side. */
export class Take {
  readonly chain: ScoringChain;
  readonly #singer: number;
  readonly #recording: RecordingWriter;
  readonly #timeline: Timeline;
  #reported: { lines: LineResult[] | null; count: number } = { lines: null, count: 0 };

  constructor(setup: TakeSetup, song: SongSetup, notify: (message: string) => void) {
    this.#singer = setup.singer;
    this.chain = new ScoringChain({ ...setup, chart: song.chart }, new PitchTrack(song.tracks[setup.singer]));
    if (song.backing) this.chain.setBacking(song.backing);
    song.tracks.forEach((track, singer) => singer !== setup.singer && this.chain.addOther(new PitchTrack(track)));
    this.#recording = new RecordingWriter(setup.recordingPath, notify);
    this.#timeline = new Timeline(song.segments, {
      append: (samples) => {
        this.#recording.append(samples);
        this.chain.push(samples);
      },
      patch: (position, samples) => this.#recording.patch(position, samples),
    });
  }

  accept(chunk: MicChunk, source: number): void {
    this.#timeline.accept(chunk, source);
  }

  addSegment(segment: ClockSegment): void {
    this.#timeline.addSegment(segment);
  }

  end(songMs: number): void {
    this.#timeline.end(songMs);
    this.#recording.close();
    this.chain.end();
  }

  progress(): TakeProgress {
    const { lines, ...score } = this.chain.score();
    const changed = lines !== this.#reported.lines || lines.length !== this.#reported.count;
    this.#reported = { lines, count: lines.length };
    const trail = this.chain.takeTrail(MAX_TRAIL_FRAMES);
    const health = { loss: this.#timeline.loss, drowned: isDrowned(this.chain.track) };
    return { singer: this.#singer, score, lines: changed ? lines : null, trail, ...health };
  }
}
