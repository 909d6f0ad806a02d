import { StoredLibrary, type StoredLibraryOptions } from "../../../engine/library/stored_library.ts";
import type { Library, SongQuery } from "../../../engine/library/library.ts";

/** The library of `songs/` in a test's folder, with its index in `data/`, once it has been scanned. */
export async function openScanned(folder: { path(name: string): string }, options: Partial<StoredLibraryOptions> = {}) {
  const library = await StoredLibrary.open({
    dataFolder: folder.path("data"),
    folders: [folder.path("songs")],
    render: () => Promise.reject(new Error("Nothing here needs rendering")),
    onChange() {},
    onProgress() {},
    ...options,
  });
  await library.rescan();
  return library;
}

export function titles(library: Library, query: string | Partial<SongQuery> = "") {
  const asked = typeof query === "string" ? { query } : query;
  return library.search({ query: "", offset: 0, limit: 50, ...asked }).songs.map(({ title }) => title);
}

/** A chart whose audio is `a.mp3`, with a note for each word. */
export function chartOf(artist: string, title: string, words = "la", headers = "") {
  const notes = words.split(" ").map((word, at) => `: ${at * 4} 3 0 ${word} \n`).join("");
  return `#TITLE:${title}\n#ARTIST:${artist}\n#BPM:300\n#MP3:a.mp3\n${headers}${notes}E\n`;
}

/** The files of songs in a folder each, under `songs/`. */
export function songsOf(charts: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(charts).flatMap((
      [name, chart],
    ) => [[`songs/${name}/song.txt`, chart], [`songs/${name}/a.mp3`, name]]),
  );
}
