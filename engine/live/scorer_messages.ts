/** What passes between the host and a scoring worker. A worker serves one performance at a time. */

import type { MicChunk } from "../mics/mic.ts";
import type { ClockSegment } from "../party/song_clock.ts";
import type { ChainOptions } from "../scoring/chain.ts";
import type { LineResult, Score, Trail } from "../scoring/result.ts";
import type { Chart } from "../scoring/targets.ts";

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
  | { type: "begin"; chart: Chart; segments: ClockSegment[] }
  | { type: "take"; setup: TakeSetup }
  | { type: "segment"; segment: ClockSegment }
  | { type: "audio"; chunks: TakeChunk[] }
  | { type: "delay"; singer: number; delayMs: number | null }
  | { type: "end"; songMs: number };

export interface TakeProgress {
  singer: number;
  score: Omit<Score, "lines">;
  /** All the lines so far, when they have changed. */
  lines: LineResult[] | null;
  trail: Trail;
  loss: number;
}

export type FromScorer =
  | { type: "progress"; takes: TakeProgress[] }
  | { type: "notice"; message: string }
  | { type: "ended" };
