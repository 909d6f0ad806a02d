import { MAX_NAME_LENGTH } from "./limits.ts";

/** File names that say nothing of the song, so that its folder's name is the better guess. */
const GENERIC = /^(song|notes|lyrics|chart)$/i;

const PAPERWORK =
  /^(?:licen[cs]es?|read[ _-]?me|copying|copyright|liesmich|lizenz|credits|changelog|info|playlist|track ?list)\.txt$/i;
const LYRICSFILE = /\.lyricsfile$/i;

/** Texts that travel with songs and are never one. */
export function isPaperwork(name: string): boolean {
  return PAPERWORK.test(name);
}

/** A name as Windows and macOS compare it. */
export function foldName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** Parts a file's name into its stem and its extension, which is in lower case and has the dot. */
export function splitExtension(name: string): { stem: string; extension: string } {
  const dot = name.lastIndexOf(".");
  return dot > 0
    ? { stem: name.slice(0, dot).replace(LYRICSFILE, ""), extension: name.slice(dot).toLowerCase() }
    : { stem: name, extension: "" };
}

export function tidyName(name: string): string {
  return name.replace(/\s+/g, " ").trim().slice(0, MAX_NAME_LENGTH).toWellFormed();
}

/** What a path such as `03 - Artist - Title.lrc` says of a song. The artist is empty where it names none. */
export function namesFromPath(path: string): { title: string; artist: string } {
  const [file, folder] = path.normalize("NFC").split(/[\\/]/).reverse();
  const { stem } = splitExtension(file);
  const name = GENERIC.test(stem) && folder ? folder : stem;
  const [first, ...rest] = name.replace(/^\d{1,2}(?: - |\. )(?=\S)/, "").split(/ [-–] /);
  return rest.length > 0 ? { artist: first, title: rest.join(" - ") } : { artist: "", title: first };
}
