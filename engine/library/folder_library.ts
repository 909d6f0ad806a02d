import { DescantError } from "../errors.ts";
import { fileError } from "../files.ts";
import type { Library, SongSummary } from "./library.ts";
import { loadSong } from "./load_song.ts";
import type { Scan } from "./scan_folders.ts";
import { wordsOf } from "./search/words.ts";

async function realFolder(folder: string): Promise<string> {
  try {
    const path = await Deno.realPath(folder);
    for await (const _ of Deno.readDir(path)) break;
    return path;
  } catch (error) {
    throw fileError("open the song folder", folder, error);
  }
}

async function scanInWorker(roots: string[]): Promise<Scan> {
  const worker = new Worker(new URL("../../workers/scan.ts", import.meta.url), { type: "module" });
  try {
    return await new Promise<Scan>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Scan>) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new DescantError("unavailable", `Cannot scan the song folders: ${event.message}`));
      };
      worker.postMessage(roots);
    });
  } finally {
    worker.terminate();
  }
}

function byArtistThenTitle(): (a: SongSummary, b: SongSummary) => number {
  const { compare } = new Intl.Collator("en", { sensitivity: "base", numeric: true });
  // Songs that name no artist go last.
  return (a, b) =>
    +!a.artist - +!b.artist || compare(a.artist, b.artist) || compare(a.title, b.title) || compare(a.id, b.id);
}

/** Scans the folders once, and keeps the index in memory. A song itself is read from disk each time it is loaded. */
export async function openLibrary(folders: string[]): Promise<Library> {
  const roots = await Promise.all(folders.map(realFolder));
  const { songs, problems } = await scanInWorker(roots);
  problems.sort((a, b) => a.path < b.path ? -1 : 1);
  const byId = new Map(songs.map((song) => [song.summary.id, song]));
  const summaries = songs.map(({ summary }) => summary).sort(byArtistThenTitle());
  const texts = summaries.map(({ artist, title }) => wordsOf(`${artist} ${title}`).join(" "));
  const library: Library = {
    all: () => [...summaries],
    find: (id) => byId.get(id)?.summary,
    search({ query, offset, limit }) {
      const words = wordsOf(query);
      const found = summaries.filter((_, at) => words.every((word) => texts[at].includes(word)));
      return { total: found.length, songs: found.slice(offset, offset + limit) };
    },
    async load(id) {
      const song = byId.get(id);
      if (!song) throw new DescantError("not_found", `There is no song with the id "${id}"`);
      return await loadSong(song.path, { roots });
    },
    prepare(id) {
      return this.load(id);
    },
    problems: () => [...problems],
    count: () => summaries.length,
    problemCount: () => problems.length,
    facets: () => Promise.resolve({ total: 0, values: [] }),
    smallCover: () => Promise.resolve(null),
  };
  return library;
}
