import type { Lineup } from "./lineup.ts";

export type EntryState = "queued" | "singing";

export interface QueueEntry {
  id: number;
  songId: string;
  state: EntryState;
  lineup: Lineup;
  /** The guest who queued it, and may withdraw it. */
  ownerId: string | null;
  /** Whose turn it uses up if it names nobody: the host's, or a SingStar phone's. */
  origin: string;
  /** A guest who has been asked to sing along. */
  invitedId: string | null;
  /** True once it has been moved by hand, after which it keeps its place. */
  pinned: boolean;
}

export type NewEntry = Partial<Pick<QueueEntry, "lineup" | "ownerId" | "origin" | "invitedId">>;

/** The party's one queue. Methods throw a `not_found` error for an unknown entry, and then change nothing. */
export interface Queue {
  /** Raised by every change. */
  readonly version: number;
  /** In singing order: the entry being sung, then those waiting. */
  entries(): readonly QueueEntry[];
  add(songIds: string[], entry?: NewEntry): QueueEntry[];
  /** Moves a waiting entry by so many places, stopping at either end of those waiting. */
  move(entryId: number, offset: number): void;
  /** Throws a `conflict` error for the entry being sung. */
  remove(entryIds: number[]): void;
}
