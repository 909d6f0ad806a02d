import { DescantError, messageOf } from "../errors.ts";
import { hostNowMs } from "../host_clock.ts";
import type { Library } from "../library/library.ts";
import type { SingerUpdate, StagePosition } from "../party/live_messages.ts";
import type { Playback } from "../party/playback.ts";
import type { Queue } from "../party/queue_entry.ts";
import type { LivePerformance, PerformanceView } from "../party/views.ts";
import type { DetectorName } from "../pitch/detector.ts";
import type { Difficulty } from "../scoring/difficulty.ts";
import { isMeasured } from "../scoring/result.ts";
import type { DataFolder } from "../store/data_folder.ts";
import type { Performances } from "../store/performances.ts";
import { Backings } from "./backings.ts";
import type { MicRack } from "./mic_rack.ts";
import { Performance } from "./performance.ts";
import { ScoringPool } from "./scoring_pool.ts";

const TICK_MS = 50;
const RESULTS_SHOWN_MS = 60_000;

export interface DirectorOptions {
  library: Library;
  queue: Queue;
  mics: MicRack;
  history: Performances;
  folder: DataFolder;
  detector: DetectorName;
  difficulty(): Difficulty;
  /** Anything about the performance has changed but its scores. */
  onChange(performance: LivePerformance | null, entryId: number | null): void;
  onScore(performanceId: string, update: SingerUpdate): void;
}

interface Run {
  performance: Performance;
  entryId: number | null;
  ticker: ReturnType<typeof setInterval>;
  /** Singers with a line that is not yet stored. */
  unsaved: Set<number>;
  ending: Promise<void> | null;
}

/** Runs one performance after another: starts it, obeys the transport, ends it and stores it. */
export class Director {
  readonly #pool = new ScoringPool();
  readonly #backings = new Backings();
  #run: Run | null = null;
  #starting = false;
  /** What the stage shows: the performance being sung, or the last one's results. */
  #shown: Performance | null = null;
  #shownState: PerformanceView["state"] | null = null;
  #dismissal: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly options: DirectorOptions) {}

  /** The performance that microphones can sing in. */
  get current(): Performance | null {
    return this.#run && !this.#run.ending ? this.#run.performance : null;
  }

  shown(): LivePerformance | null {
    return this.#shown?.view(hostNowMs()) ?? null;
  }

  /** Any performance, live or stored. */
  find(id: string): PerformanceView {
    return this.#shown?.id === id ? this.shown()! : this.options.history.get(id);
  }

  async start(choice: { songId: string } | { entryId: number }): Promise<LivePerformance> {
    const { library, queue, mics, folder } = this.options;
    await this.#run?.ending;
    if (this.#run || this.#starting) throw new DescantError("conflict", "A song is being sung; stop it first");
    const entry = "entryId" in choice ? queue.entries().find(({ id }) => id === choice.entryId) : undefined;
    const songId = "songId" in choice ? choice.songId : entry?.songId;
    if (songId === undefined) throw new DescantError("not_found", "That entry is not in the queue");

    this.#starting = true;
    const song = await library.load(songId).finally(() => this.#starting = false);
    if (entry) queue.setState(entry.id, "singing");
    const unsaved = new Set<number>();
    const performance: Performance = new Performance({
      songId,
      song,
      names: entry?.singers ?? [],
      difficulty: this.options.difficulty(),
      detector: this.options.detector,
      nowMs: hostNowMs(),
      pool: this.#pool,
      folder,
      onProgress: (mic, progress, update) => {
        mics.note(mic.id, progress);
        if (progress.lines) unsaved.add(update.index);
        this.options.onScore(performance.id, update);
      },
      onNotice: () => this.announce(),
    });
    for (const mic of mics.all()) performance.join(mic);
    const ticker = setInterval(() => this.#tick(), TICK_MS);
    this.#run = { performance, entryId: entry?.id ?? null, ticker, unsaved, ending: null };
    clearTimeout(this.#dismissal);
    this.#shown = performance;
    this.announce();
    if (song.media.audio) this.#loadBacking(performance, song.media.audio);
    return this.shown()!;
  }

  /** Decodes the next song in the queue ahead of its turn. One that cannot be read is reported when it is started. */
  prepareNext(): void {
    const next = this.options.queue.entries().find(({ state }) => state === "queued");
    if (!next || this.#starting) return;
    this.options.library.load(next.songId).then(
      ({ media }) => media.audio ? this.#backings.get(media.audio) : null,
      () => {},
    );
  }

  /** Pauses, resumes or moves the song. */
  steer(id: string, action: (playback: Playback, nowMs: number) => void): void {
    const performance = this.#require(id);
    action(performance.playback, hostNowMs());
    performance.shareClock();
    this.announce();
  }

  /** Keeps the clock with the sound of the stage. */
  follow(position: StagePosition): void {
    const performance = this.current;
    if (performance?.id !== position.performanceId || !performance.playback.clock.follow(position)) return;
    performance.shareClock();
    this.options.onChange(this.shown(), this.#run!.entryId);
  }

  async stop(id: string): Promise<void> {
    if (this.#run?.performance.id !== id) this.#require(id);
    await this.#end();
  }

  /** Takes results off the stage. */
  dismiss(id: string): void {
    if (this.#run?.performance.id === id) throw new DescantError("conflict", "That song is still being sung");
    if (this.find(id).id !== this.#shown?.id) return;
    clearTimeout(this.#dismissal);
    this.#shown = null;
    this.announce();
  }

  /** Stores the performance and tells the pages of it. */
  announce(): void {
    const view = this.shown();
    this.#shownState = view?.state ?? null;
    if (view) this.#save(view);
    this.options.onChange(view, this.#run?.entryId ?? null);
  }

  async close(): Promise<void> {
    await this.#end();
    clearTimeout(this.#dismissal);
    this.#pool.close();
    this.#backings.close();
  }

  #require(id: string): Performance {
    const performance = this.current;
    if (performance?.id === id) return performance;
    throw new DescantError("conflict", `"${this.find(id).title}" is over`);
  }

  async #loadBacking(performance: Performance, path: string): Promise<void> {
    const decoded = await this.#backings.get(path);
    if (performance !== this.current) return;
    performance.setBacking(decoded);
    this.announce();
    this.prepareNext();
  }

  #tick(): void {
    const { performance, unsaved } = this.#run!;
    const nowMs = hostNowMs();
    if (performance.playback.hasRunOut(nowMs)) this.#end();
    else if (performance.playback.state(nowMs) !== this.#shownState) this.announce();
    else if (unsaved.size) {
      const view = performance.view(nowMs);
      this.#save({ ...view, singers: view.singers.filter(({ index }) => unsaved.has(index)) });
      unsaved.clear();
    }
  }

  #end(): Promise<void> {
    const run = this.#run;
    return run ? run.ending ??= this.#finish(run) : Promise.resolve();
  }

  async #finish({ performance, entryId, ticker }: Run): Promise<void> {
    clearInterval(ticker);
    const singers = await performance.end(hostNowMs());
    this.#run = null;
    this.#store(() => {
      if (entryId !== null) this.options.queue.setState(entryId, "played");
      for (const { mic, record } of singers) {
        if (isMeasured(record.delaySource)) this.options.mics.rememberDelay(mic, record.delayMs);
      }
    });
    this.#dismissal = setTimeout(() => this.#store(() => this.dismiss(performance.id)), RESULTS_SHOWN_MS);
    this.announce();
  }

  #save(view: PerformanceView): void {
    this.#store(() => this.options.history.save(view));
  }

  /** A disk that fails must not stop the song. */
  #store(write: () => void): void {
    try {
      write();
    } catch (error) {
      console.error(`Cannot store the performance: ${messageOf(error)}`);
    }
  }
}
