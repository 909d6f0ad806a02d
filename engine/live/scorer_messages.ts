/** What passes between the host and a scoring worker. A worker serves one performance at a time. */

import type { MicChunk } from "../mics/mic.ts";
import type { ClockSegment } from "../party/song_clock.ts";
import type { Backing } from "../pitch/backing.ts";
import type { ChainOptions } from "../scoring/chain.ts";
import type { LineResult, Score, Trail } from "../scoring/result.ts";
import type { Chart } from "../scoring/targets.ts";

/** The song, and all that a worker would have been told had it been there from the start. */
export interface SongSetup {
  chart: Chart;
  segments: ClockSegment[];
  backing: Backing | null;
  /** By singer. */
  tracks: SharedArrayBuffer[];
}

export interface TakeSetup extends Omit<ChainOptions, "chart"> {
  singer: number;
  recordingPath: string;
}

export interface TakeChunk {
  singer: number;
  source: number;
  chunk: MicChunk;
}

export type ToScorer =
  | { type: "begin"; song: SongSetup }
  | { type: "backing"; backing: Backing }
  /** Every worker hears of every singer's pitch track, before the take is given to one of them. */
  | { type: "track"; track: SharedArrayBuffer }
  | { type: "take"; setup: TakeSetup }
  | { type: "segment"; segment: ClockSegment }
  | { type: "audio"; chunks: TakeChunk[] }
  | { type: "delay"; singer: number; delayMs: number | null }
  /** Each of these is answered by `done`. All workers must have ended before any settles. */
  | { type: "end"; songMs: number }
  | { type: "settle" };

export interface TakeProgress {
  singer: number;
  score: Omit<Score, "lines">;
  /** All the lines so far, when they have changed. */
  lines: LineResult[] | null;
  trail: Trail;
  loss: number;
  drowned: boolean;
}

export type FromScorer =
  | { type: "progress"; takes: TakeProgress[] }
  | { type: "notice"; message: string }
  | { type: "done" };
