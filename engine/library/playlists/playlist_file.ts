import { basename } from "node:path";
import { splitExtension } from "../../song/names.ts";
import type { PlaylistFile } from "./playlist.ts";

export function mayBePlaylist(name: string): boolean {
  return /\.(?:m3u8?|wpl|xml)$/i.test(name);
}

/** Null for a file that is something else, as most XML is. */
export async function readPlaylistFile(path: string): Promise<PlaylistFile | null> {
  const { stem, extension } = splitExtension(basename(path));
  if (extension === ".xml") return (await import("./itunes.ts")).readItunesLibrary(path, stem);
  if (extension === ".wpl") return (await import("./wpl.ts")).readWpl(path, stem);
  return (await import("./m3u.ts")).readM3u(path, stem);
}
