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
  /** In lower case, with the dot. */
  extensions: string[];
  /** Whether a line of a file, trimmed, is typical of this format. The format with most such lines reads the file. */
  claims(row: string): boolean;
  read(rows: string[], report: Report): SongDraft;
}
