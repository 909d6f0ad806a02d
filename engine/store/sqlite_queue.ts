import { DescantError } from "../errors.ts";
import type { EntryState, Queue, QueueEntry } from "../party/queue_entry.ts";
import type { Database } from "./database.ts";
import { Settings } from "./settings.ts";

/** Several nights' worth, and few enough to send to every page after each change. */
export const MAX_QUEUE_LENGTH = 1000;

export class SqliteQueue implements Queue {
  readonly #settings: Settings;

  constructor(private readonly db: Database, private readonly onChange: () => void = () => {}) {
    this.#settings = new Settings(db);
  }

  get version(): number {
    return this.#settings.get("queueVersion") ?? 0;
  }

  entries(): QueueEntry[] {
    return this.db.all<Omit<QueueEntry, "singers"> & { singers: string }>(
      `SELECT id, song_id AS songId, singers, guest_id AS guestId, state FROM queue_entries
       WHERE state IN ('singing', 'queued') ORDER BY state = 'queued', position`,
    ).map((row) => ({ ...row, singers: JSON.parse(row.singers) }));
  }

  add(
    songIds: string[],
    owner: Pick<QueueEntry, "guestId" | "singers"> = { guestId: null, singers: [] },
  ): QueueEntry[] {
    if (this.entries().length + songIds.length > MAX_QUEUE_LENGTH) {
      throw new DescantError("conflict", `The queue is full: it holds ${MAX_QUEUE_LENGTH} songs`);
    }
    return this.#change(() =>
      songIds.map((songId) => {
        const { id } = this.db.get<{ id: number }>(
          `INSERT INTO queue_entries (song_id, position, state, guest_id, singers)
           SELECT ?, COALESCE(MAX(position), 0) + 1, 'queued', ?, ? FROM queue_entries WHERE state = 'queued'
           RETURNING id`,
          songId,
          owner.guestId,
          JSON.stringify(owner.singers),
        )!;
        return { id, songId, ...owner, state: "queued" };
      })
    );
  }

  move(entryId: number, offset: number): void {
    this.#requireWaiting(entryId);
    const order = this.entries().filter(({ state }) => state === "queued").map(({ id }) => id);
    const from = order.indexOf(entryId);
    order.splice(from, 1);
    order.splice(Math.max(0, from + offset), 0, entryId);
    this.#change(() => {
      order.forEach((id, position) => this.db.run("UPDATE queue_entries SET position = ? WHERE id = ?", position, id));
    });
  }

  remove(entryIds: number[]): void {
    const distinct = [...new Set(entryIds)];
    distinct.forEach((id) => this.#requireWaiting(id));
    this.#change(() => distinct.forEach((id) => this.db.run("DELETE FROM queue_entries WHERE id = ?", id)));
  }

  setState(entryId: number, state: EntryState): void {
    this.#stateOf(entryId);
    this.#change(() => this.db.run("UPDATE queue_entries SET state = ? WHERE id = ?", state, entryId));
  }

  #stateOf(entryId: number): EntryState {
    const state = this.db.get<{ state: EntryState }>("SELECT state FROM queue_entries WHERE id = ?", entryId)?.state;
    if (!state || state === "played") throw new DescantError("not_found", `There is no entry ${entryId} in the queue`);
    return state;
  }

  #requireWaiting(entryId: number): void {
    if (this.#stateOf(entryId) === "singing") throw new DescantError("conflict", `Entry ${entryId} is being sung`);
  }

  #change<T>(work: () => T): T {
    const result = this.db.transaction(() => {
      this.#settings.set("queueVersion", this.version + 1);
      return work();
    });
    this.onChange();
    return result;
  }
}
