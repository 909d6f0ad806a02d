import type { Database } from "../../store/database.ts";
import type { FacetKind, FacetPage } from "../library.ts";
import { boundsOf, numbersOf } from "./open_index.ts";
import { outermost } from "./roots.ts";
import { countProblems } from "./stored_problems.ts";

/**
 * Which songs are on offer and in what order, by their row numbers. It is made off the main thread whenever the index
 * changes, so that a search sorts nothing, however many songs it finds.
 */
export interface Shelf {
  /** The real paths of the song folders that are plugged in. */
  roots: string[];
  /** How many songs each of them has. */
  songCounts: number[];
  /** 1 at the number of each song that is on offer. */
  shown: Uint8Array;
  orders: Record<"artist" | "title" | "newest", Int32Array>;
  /** Every word of a title or an artist, parted by spaces. */
  words: string;
  problemCount: number;
}

/** The songs in a folder, at any depth. */
export function songsIn(db: Database, folder: string): number[] {
  const sql = "SELECT n FROM songs WHERE path > ? AND path < ? AND path NOT IN (SELECT path FROM borrowed)";
  return numbersOf(db, sql, ...boundsOf(folder));
}

export function lastSongNumber(db: Database): number {
  return db.get<{ n: number }>("SELECT coalesce(max(seq), 0) AS n FROM sqlite_sequence WHERE name = 'songs'")!.n;
}

export function makeShelf(db: Database, roots: string[]): Shelf {
  const songs = roots.map((root) => songsIn(db, root));
  const shown = new Uint8Array(lastSongNumber(db) + 1);
  for (const inRoot of songs) for (const n of inRoot) shown[n] = 1;
  const by = (columns: string): Int32Array =>
    new Int32Array(numbersOf(db, `SELECT n FROM songs ORDER BY ${columns}`).filter((n) => shown[n] === 1));
  return {
    roots,
    songCounts: songs.map(({ length }) => length),
    shown,
    orders: { artist: by("artist_key, title_key"), title: by("title_key"), newest: by("added_ms DESC") },
    words: db.get<{ words: string | null }>("SELECT group_concat(term, ' ') AS words FROM name_words")!.words ?? "",
    problemCount: countProblems(db, outermost(roots)).total,
  };
}

/** Every value of a kind that a song on the shelf has. */
export function facetsOn(
  db: Database,
  { shown }: Shelf,
  kind: FacetKind,
): (FacetPage["values"][number] & { key: string })[] {
  const sql = "SELECT key, min(label) AS label, json_group_array(song) AS songs FROM tags WHERE kind = ? GROUP BY key";
  return db.all<{ key: string; label: string; songs: string }>(sql, kind).map(({ key, label, songs }) => ({
    key,
    value: label,
    label,
    count: (JSON.parse(songs) as number[]).filter((n) => shown[n] === 1).length,
  })).filter(({ count }) => count > 0);
}
