import { DescantError } from "../../errors.ts";

/** A playlist's entry, as it was written on whatever computer. */
export interface Track {
  location?: string;
  title?: string;
  artist?: string;
}

/** One file's playlists. They name tracks by their place, as a library has each track in many lists. */
export interface PlaylistFile {
  tracks: Track[];
  lists: { name: string; tracks: number[] }[];
}

/** The largest real libraries have about 100,000 tracks, in 200 MB. */
export const MAX_TRACKS = 250_000;
export const MAX_ENTRIES = 2_000_000;
export const MAX_XML_BYTES = 512 * 2 ** 20;
export const MAX_M3U_BYTES = 32 * 2 ** 20;
export const MAX_XML_DEPTH = 32;
/** For one text or tag. The longest real ones are the rules of smart playlists, of some kB. */
export const MAX_XML_RUN = 4 * 2 ** 20;

export function refusal(path: string, line: number | null, cause: string): DescantError {
  return new DescantError("invalid", `Cannot read "${path}"${line === null ? "" : `, line ${line}`}: ${cause}`);
}

export function oneList(name: string, tracks: Track[]): PlaylistFile {
  return { tracks, lists: [{ name, tracks: tracks.map((_, at) => at) }] };
}
