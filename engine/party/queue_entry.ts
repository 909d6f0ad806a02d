export type EntryState = "queued" | "singing" | "played";

export interface QueueEntry {
  id: number;
  songId: string;
  /** Empty for an entry that is anybody's, as those from a SingStar app are. */
  singers: string[];
  /** The guest who may withdraw it. */
  guestId: string | null;
  state: EntryState;
}

/** The party's one queue. Methods throw a `not_found` error for an unknown entry, and then change nothing. */
export interface Queue {
  /** Raised by every change. */
  readonly version: number;
  /** In singing order: the entry being sung, then those waiting. Played entries have left. */
  entries(): QueueEntry[];
  add(songIds: string[], owner?: { guestId: string | null; singers: string[] }): QueueEntry[];
  /** Moves a waiting entry by so many places, stopping at either end of those waiting. */
  move(entryId: number, offset: number): void;
  /** Throws a `conflict` error for the entry being sung. */
  remove(entryIds: number[]): void;
  setState(entryId: number, state: EntryState): void;
}
