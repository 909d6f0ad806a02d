import type { MicChunk } from "../mics/mic.ts";
import type { SingerUpdate } from "../party/live_messages.ts";
import { Playback } from "../party/playback.ts";
import { type SingerRecord, singerView } from "../party/singer.ts";
import type { LivePerformance, PerformanceState } from "../party/views.ts";
import type { DetectorName } from "../pitch/detector.ts";
import { RATE } from "../pitch/kernels/sizes.ts";
import type { Difficulty } from "../scoring/difficulty.ts";
import { withoutBacking } from "../scoring/result.ts";
import { voiceFor } from "../scoring/score_takes.ts";
import { scoringMode, type Song } from "../song/song.ts";
import type { DataFolder } from "../store/data_folder.ts";
import type { Decoded } from "./backings.ts";
import type { Mic } from "./mic_rack.ts";
import type { TakeProgress } from "./scorer_messages.ts";
import type { ScoringPool } from "./scoring_pool.ts";

export interface PerformanceOptions {
  songId: string;
  song: Song;
  /** The names of the first singers, where a queue entry gives them. The others go by their microphones'. */
  names: string[];
  difficulty: Difficulty;
  detector: DetectorName;
  nowMs: number;
  pool: ScoringPool;
  folder: DataFolder;
  onProgress(mic: Mic, progress: TakeProgress, update: SingerUpdate): void;
  onNotice(): void;
}

interface Singer {
  record: SingerRecord;
  mic: Mic;
  connected: boolean;
  /** How often another connection of the same device has taken over. */
  source: number;
}

/** One song being sung: its playback, its singers, and their takes in the scoring workers. */
export class Performance {
  readonly id: string = crypto.randomUUID();
  readonly playback: Playback;
  readonly #options: PerformanceOptions;
  readonly #startsAt: number;
  readonly #singers: Singer[] = [];
  readonly #byMic = new Map<string, Singer>();
  readonly #notices = new Set<string>();
  #segmentsSent: number;
  #outcome: PerformanceState | null = null;

  constructor(options: PerformanceOptions) {
    const { song, nowMs, pool } = this.#options = options;
    this.playback = new Playback(song, song.media.audio !== null, nowMs);
    const { segments, view } = this.playback.clock;
    this.#startsAt = Math.round(Date.now() + view.atHostMs - view.songMs - nowMs);
    this.#segmentsSent = segments.length;
    pool.begin(song, segments, {
      progress: (takes) => takes.forEach((take) => this.#progress(take)),
      notice: (message) => this.addNotice(message),
    });
  }

  /** Gives a microphone a singer: the one that it had before it dropped out, or else a new one. */
  join(mic: Mic): void {
    const singer = this.#byMic.get(mic.id) ??
      this.#singers.find((gone) => !gone.connected && gone.mic.deviceKey === mic.deviceKey) ?? this.#addSinger(mic);
    if (singer.mic.id !== mic.id) {
      this.#byMic.delete(singer.mic.id);
      singer.source++;
    }
    this.#byMic.set(mic.id, Object.assign(singer, { mic, connected: true }));
  }

  leave(mic: Mic): void {
    const singer = this.#byMic.get(mic.id);
    if (singer) singer.connected = false;
  }

  hear(mic: Mic, chunk: MicChunk): void {
    const singer = this.#byMic.get(mic.id);
    if (singer) this.#options.pool.hear({ singer: singer.record.index, source: singer.source, chunk });
  }

  /** Follows the host's change to a microphone's name or delay. */
  refresh(mic: Mic): void {
    const record = this.#byMic.get(mic.id)?.record;
    if (!record) return;
    record.name = this.#options.names[record.index] ?? mic.name;
    this.#options.pool.setDelay(record.index, mic.givenDelayMs);
  }

  /** Tells the takes of the clock's latest changes. */
  shareClock(): void {
    const { segments } = this.playback.clock;
    while (this.#segmentsSent < segments.length) this.#options.pool.addSegment(segments[this.#segmentsSent++]);
  }

  setBacking(decoded: Decoded): void {
    this.playback.setAudioLength(decoded.backing && decoded.backing.mid.length * 1000 / RATE);
    if (decoded.backing) this.#options.pool.setBacking(decoded.backing);
    else this.#notices.add(withoutBacking(decoded.problem));
  }

  addNotice(message: string): void {
    this.#notices.add(message);
    this.#options.onNotice();
  }

  /** Gives each singer's microphone and last score. */
  async end(nowMs: number): Promise<{ mic: Mic; record: SingerRecord }[]> {
    const { state, reachedMs } = this.playback.outcome(nowMs);
    await this.#options.pool.end(reachedMs);
    this.playback.pause(nowMs);
    this.#outcome = state;
    return this.#singers;
  }

  view(nowMs: number): LivePerformance {
    const { id, playback } = this;
    const { songId, song } = this.#options;
    return {
      id,
      state: this.#outcome ?? playback.state(nowMs),
      songId,
      title: song.title,
      artist: song.artist,
      scoring: scoringMode(song),
      startsAt: this.#startsAt,
      singers: this.#singers.map(({ record }) => singerView(id, record)),
      notices: [...this.#notices],
      clock: playback.clock.view,
      startMs: playback.startMs,
      endMs: playback.endMs,
      introEndMs: playback.introEndMs,
    };
  }

  #addSinger(mic: Mic): Singer {
    const { song, names, difficulty, detector, pool, folder } = this.#options;
    const index = this.#singers.length;
    const voice = voiceFor(index, song);
    const used = new Set(this.#singers.map(({ record }) => record.slot));
    let slot = mic.slot;
    while (used.has(slot)) slot++;
    const record: SingerRecord = {
      ...{ index, name: names[index] ?? mic.name, voice, slot, difficulty },
      ...{ total: 0, notePoints: 0, goldenPoints: 0, lineBonus: 0, lines: [], feedback: null },
      ...{ delayMs: 0, delaySource: "assumed" },
    };
    this.#singers.push({ record, mic, connected: true, source: 0 });
    pool.addTake({
      singer: index,
      voice,
      difficulty,
      detector,
      givenDelayMs: mic.givenDelayMs,
      rememberedDelayMs: mic.measuredDelayMs,
      recordingPath: folder.recording(this.id, index),
    });
    return this.#singers[index];
  }

  #progress(progress: TakeProgress): void {
    const { record, mic } = this.#singers[progress.singer];
    const ended = progress.lines?.slice(record.lines.length) ?? [];
    Object.assign(record, progress.score, { lines: progress.lines ?? record.lines });
    const update = {
      index: record.index,
      total: record.total,
      delayMs: record.delayMs,
      trail: progress.trail,
      lines: ended,
    };
    this.#options.onProgress(mic, progress, update);
  }
}
