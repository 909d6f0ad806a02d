import type { Report } from "../report.ts";
import type { Song, SongMedia } from "../song.ts";

/** What a file says of its song. `readSong` fills in whatever is left out. */
export type SongDraft =
  & Pick<Song, "voices">
  & Partial<Omit<Song, "voices" | "media" | "warnings" | "synthesised">>
  & { media?: Partial<SongMedia>; synthesised?: { melodyChannels: number[] } };

export interface SongFormat {
  /** The value of `Song.format`. */
  id: string;
  /** As people know it. */
  name: string;
  /** Those that say that a file is meant to be in this format, in lower case and with the dot. */
  extensions: string[];
  /**
   * How many of a file's first lines, trimmed and not empty, are typical of this format; Infinity for its signature.
   * The format with the most evidence reads the file.
   */
  evidence(sample: string[]): number;
  /** A reader that needs a library loads it here, so that other formats do not wait for it. */
  read(rows: string[], report: Report): SongDraft | Promise<SongDraft>;
}
