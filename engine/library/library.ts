import type { ScoringMode, Song } from "../song/song.ts";

/** What lists show of a song. It holds no path, so it can be sent to anyone. */
export interface SongSummary {
  /** URL-safe, without commas, and the same after a restart. */
  id: string;
  title: string;
  artist: string;
  duet: boolean;
  scoring: ScoringMode;
  /** When the last word ends. */
  lengthMs: number;
  hasAudio: boolean;
}

/** A file that looked like a song and could not be used, or can be only in part. */
export interface LibraryProblem {
  path: string;
  message: string;
}

export interface SongPage {
  total: number;
  songs: SongSummary[];
}

/** Where a song is had from by its id: the library, or a medley. */
export type Songs = Pick<Library, "find" | "load" | "prepare">;

export interface Library {
  /** By artist, then title. */
  all(): SongSummary[];
  find(id: string): SongSummary | undefined;
  /** Songs whose title and artist hold every word of the query, whatever the case or accents. */
  search(options: { query: string; offset: number; limit: number }): SongPage;
  /** The whole song, with its media as paths on disk. Throws `not_found` for an unknown id. */
  load(id: string): Promise<Song>;
  /** As `load`, with its media in files that a browser can play, which may first have to be made. */
  prepare(id: string): Promise<Song>;
  problems(): LibraryProblem[];
}
