import { hostNowMs } from "../host_clock.ts";
import type { HostMessage, LiveRole, PageMessage, SingerUpdate, StagePosition } from "../party/live_messages.ts";
import { ScoreUpdates } from "../party/score_updates.ts";
import type { LivePerformance, PartyView } from "../party/views.ts";

/** The least time between two messages of scores. One that comes after a longer wait goes at once. */
const SCORES_MS = 10;
const LEVELS_MS = 100;
/** A microphone's delay, loss and warning change without an event, so the party is looked at this often too. */
const PARTY_MS = 1000;

export interface Page {
  role: LiveRole;
  send(json: string): void;
}

export interface FeedSource {
  party(stages: Pick<PartyView, "stageCount" | "stageNeedsClick">): PartyView;
  performance(): LivePerformance | null;
  levels(): Record<string, number>;
  position(position: StagePosition): void;
}

/** Keeps the open pages up to date, and chooses the stage that plays the sound. */
export class Feed {
  /** In the order in which they connected, with whether each may play sound. */
  readonly #pages = new Map<Page, boolean>();
  readonly #unsent = new ScoreUpdates();
  readonly #recent = new ScoreUpdates();
  readonly #intervals = [
    setInterval(() => this.#sendLevels(), LEVELS_MS),
    setInterval(() => this.partyChanged(), PARTY_MS),
  ];
  #scoresTimer: ReturnType<typeof setTimeout> | undefined;
  #scoresDue = false;
  #scoresSentMs = 0;
  #partyTimer: ReturnType<typeof setTimeout> | undefined;
  #performanceId = "";
  #partyJson = "";
  #audible: Page | undefined;

  constructor(private readonly source: FeedSource) {}

  connect(page: Page): void {
    this.#sendScores();
    this.#pages.set(page, false);
    const performance = this.source.performance();
    this.#send([page], { type: "party", party: this.#party() });
    this.#send([page], { type: "performance", performance });
    if (page.role === "stage") this.#send([page], { type: "sound", audible: false });
    if (performance?.id === this.#performanceId) {
      const singers = this.#recent.all().map((update) => ({ ...update, lines: [] }));
      this.#send([page], { type: "scores", performanceId: performance.id, singers });
    }
    this.partyChanged();
  }

  disconnect(page: Page): void {
    this.#pages.delete(page);
    this.#chooseAudible();
  }

  receive(page: Page, message: PageMessage): void {
    if (!this.#pages.has(page)) return;
    if (message.type === "ping") this.#send([page], { type: "pong", sentAtMs: message.sentAtMs, hostMs: hostNowMs() });
    else if (message.type === "canPlay") {
      this.#pages.set(page, message.canPlay && page.role === "stage");
      this.#chooseAudible();
    } else if (page === this.#audible) this.source.position(message);
  }

  /** Changes that come together are sent as one. */
  partyChanged(): void {
    this.#partyTimer ??= setTimeout(() => {
      this.#partyTimer = undefined;
      if (this.#pages.size === 0) return;
      const json = JSON.stringify({ type: "party", party: this.#party() } satisfies HostMessage);
      if (json !== this.#partyJson) { for (const page of this.#pages.keys()) page.send(json); }
      this.#partyJson = json;
    });
  }

  performanceChanged(performance: LivePerformance | null): void {
    this.#sendScores();
    this.#send(this.#pages.keys(), { type: "performance", performance });
  }

  scored(performanceId: string, update: SingerUpdate): void {
    if (performanceId !== this.#performanceId) this.#recent.clear();
    this.#performanceId = performanceId;
    this.#unsent.add(update);
    this.#recent.add(update);
    if (this.#scoresDue) return;
    this.#scoresDue = true;
    const waitMs = this.#scoresSentMs + SCORES_MS - hostNowMs();
    if (waitMs > 0) this.#scoresTimer = setTimeout(() => this.#sendScores(), waitMs);
    else queueMicrotask(() => this.#sendScores());
  }

  close(): void {
    this.#intervals.forEach((interval) => clearInterval(interval));
    clearTimeout(this.#scoresTimer);
    clearTimeout(this.#partyTimer);
    this.#pages.clear();
  }

  #party(): PartyView {
    const stageCount = this.#withRole("stage").length;
    return this.source.party({ stageCount, stageNeedsClick: stageCount > 0 && !this.#audible });
  }

  #withRole(role: LiveRole): Page[] {
    return [...this.#pages.keys()].filter((page) => page.role === role);
  }

  /** A stage that is playing keeps the sound, so that a click on another cannot take it away in mid-song. */
  #chooseAudible(): void {
    const before = this.#audible;
    if (!before || !this.#pages.get(before)) {
      this.#audible = [...this.#pages].find(([, canPlay]) => canPlay)?.[0];
      if (before && this.#pages.has(before)) this.#send([before], { type: "sound", audible: false });
      if (this.#audible) this.#send([this.#audible], { type: "sound", audible: true });
    }
    this.partyChanged();
  }

  #sendScores(): void {
    clearTimeout(this.#scoresTimer);
    this.#scoresDue = false;
    this.#scoresSentMs = hostNowMs();
    const singers = this.#unsent.all();
    this.#unsent.clear();
    if (singers.length) this.#send(this.#pages.keys(), { type: "scores", performanceId: this.#performanceId, singers });
  }

  #sendLevels(): void {
    const levels = this.source.levels();
    if (Object.keys(levels).length) this.#send(this.#withRole("console"), { type: "levels", levels });
  }

  #send(pages: Iterable<Page>, message: HostMessage): void {
    let json: string | undefined;
    for (const page of pages) page.send(json ??= JSON.stringify(message));
  }
}
