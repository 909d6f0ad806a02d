import { openLibrary } from "./library/folder_library.ts";
import type { Library } from "./library/library.ts";
import { Director } from "./live/director.ts";
import { Feed } from "./live/feed.ts";
import { MicRack } from "./live/mic_rack.ts";
import { SingStarService } from "./mics/singstar/service.ts";
import { type EntryView, isOver, type LivePerformance, type PartyView } from "./party/views.ts";
import type { DetectorName } from "./pitch/detector.ts";
import { DEFAULT_DIFFICULTY, type Difficulty } from "./scoring/difficulty.ts";
import type { DataFolder } from "./store/data_folder.ts";
import { Database } from "./store/database.ts";
import { Devices } from "./store/devices.ts";
import { Guests } from "./store/guests.ts";
import { Performances } from "./store/performances.ts";
import { Settings } from "./store/settings.ts";
import { SqliteQueue } from "./store/sqlite_queue.ts";
import { newToken } from "./store/tokens.ts";

/** "Tonight" reaches back this far: past midnight and a restart, but not to last night. */
const TONIGHT_MS = 12 * 3600_000;
const BEST_SHOWN = 5;

export interface HostOptions {
  folder: DataFolder;
  /** With none, the demo songs are served. */
  songFolders: string[];
  name: string;
  code: string | null;
  detector: DetectorName;
}

/** One party: the store, the songs, the microphones and the performances, wired together. */
export class Host implements AsyncDisposable {
  readonly id: string;
  readonly token: string;
  readonly guests: Guests;
  readonly queue: SqliteQueue;
  readonly history: Performances;
  readonly mics: MicRack;
  readonly director: Director;
  readonly feed: Feed;
  /** What the console should tell the host. */
  readonly notices: string[] = [];
  singStar: SingStarService | null = null;

  readonly #settings: Settings;
  #malformedPackets = 0;
  /** The id of the performance that SingStar phones were told to sing in, if any. */
  #phonesTold = "";

  static async open(options: HostOptions): Promise<Host> {
    using resources = new DisposableStack();
    resources.use(options.folder.claim());
    const db = resources.use(new Database(options.folder.database));
    const demo = options.songFolders.length === 0;
    if (demo) await (await import("./demo/install.ts")).installDemoSongs(options.folder.demoSongs);
    const library = await openLibrary(demo ? [options.folder.demoSongs] : options.songFolders);
    return new Host(options, library, db, resources.move());
  }

  private constructor(
    readonly options: HostOptions,
    readonly library: Library,
    db: Database,
    private readonly resources: Disposable,
  ) {
    const settings = this.#settings = new Settings(db);
    this.id = settings.get("hostId") ?? settings.set("hostId", crypto.randomUUID());
    this.token = settings.get("hostToken") ?? settings.set("hostToken", newToken());
    this.guests = new Guests(db);
    this.history = new Performances(db);
    this.feed = new Feed({
      party: (stages) => this.#party(stages),
      performance: () => this.director.shown(),
      levels: () => this.mics.takeLevels(),
      position: (position) => this.director.follow(position),
    });
    this.queue = new SqliteQueue(db, () => {
      this.singStar?.refreshPlaylist();
      this.director.prepareNext();
      this.feed.partyChanged();
    });
    this.mics = new MicRack(new Devices(db), {
      joined: (mic) => this.#micChanged(() => this.director.current?.join(mic)),
      left: (mic) => this.#micChanged(() => this.director.current?.leave(mic)),
      edited: (mic) => this.#micChanged(() => this.director.current?.refresh(mic)),
      heard: (mic, chunk) => this.director.current?.hear(mic, chunk),
    });
    this.director = new Director({
      library,
      queue: this.queue,
      mics: this.mics,
      history: this.history,
      folder: options.folder,
      detector: options.detector,
      difficulty: () => this.difficulty,
      onChange: (performance, entryId) => this.#performanceChanged(performance, entryId),
      onScore: (performanceId, update) => this.feed.scored(performanceId, update),
    });

    this.history.interruptUnfinished();
    for (const { id, state } of this.queue.entries()) if (state === "singing") this.queue.setState(id, "queued");
  }

  get difficulty(): Difficulty {
    return this.#settings.get("difficulty") ?? DEFAULT_DIFFICULTY;
  }

  set difficulty(difficulty: Difficulty) {
    this.#settings.set("difficulty", difficulty);
    this.feed.partyChanged();
  }

  /** A port that cannot be had is among the service's failures, and the party goes on without it. */
  async listenForSingStar(address: { bind: string; discoveryPort: number; micPort: number }): Promise<SingStarService> {
    const { name, code } = this.options;
    const onMalformed = (total: number): void => void (this.#malformedPackets = total);
    return this.singStar = await SingStarService.start({
      ...address,
      name,
      code,
      hostId: this.id,
      sink: this.mics,
      onMalformed,
    });
  }

  entries(): EntryView[] {
    return this.queue.entries().map(({ id, songId, singers, state }) => {
      const { title, artist } = this.library.find(songId) ?? { title: "A song that is no longer here", artist: "" };
      return { id, songId, title, artist, singers, state };
    });
  }

  /** Ends a song that is on, keeping its scores and recordings, and tells the phones. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.director.close();
    await this.singStar?.close();
    this.feed.close();
    this.resources[Symbol.dispose]();
  }

  #party(stages: Pick<PartyView, "stageCount" | "stageNeedsClick">): PartyView {
    return {
      name: this.options.name,
      code: this.options.code,
      difficulty: this.difficulty,
      songCount: this.library.all().length,
      problemCount: this.library.problems().length,
      mics: this.mics.views(),
      queue: this.entries(),
      best: this.history.best({ sinceMs: Date.now() - TONIGHT_MS, limit: BEST_SHOWN }),
      ...stages,
      singStar: this.singStar?.ports.mic ? { malformedPackets: this.#malformedPackets } : null,
      notices: this.notices,
    };
  }

  #micChanged(tellPerformance: () => void): void {
    tellPerformance();
    if (this.director.current) this.director.announce();
    this.feed.partyChanged();
  }

  #performanceChanged(performance: LivePerformance | null, entryId: number | null): void {
    const singing = performance && !isOver(performance.state) ? performance.id : "";
    if (singing !== this.#phonesTold) {
      this.#phonesTold = singing;
      this.mics.expectAudio(singing !== "");
      this.singStar?.setPerforming(singing !== "");
      this.singStar?.setCurrentSong(entryId);
    }
    this.feed.performanceChanged(performance);
    this.feed.partyChanged();
  }
}
