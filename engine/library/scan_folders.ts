import { createHash } from "node:crypto";
import { join } from "node:path";
import { DescantError } from "../errors.ts";
import { mayBeSong, NotASongError } from "../song/read_song.ts";
import { scoringMode, type Song, sungSpan } from "../song/song.ts";
import { DiskView } from "./disk_view.ts";
import type { LibraryProblem, SongSummary } from "./library.ts";
import { loadSongIn } from "./load_song.ts";
import { failureOf, silenceOf } from "./problems.ts";

export interface ScannedSong {
  /** The real path. */
  path: string;
  summary: SongSummary;
}

export interface Scan {
  songs: ScannedSong[];
  problems: LibraryProblem[];
}

/** What systems leave on a disk: hidden files (macOS's `._` twins among them), waste bins, a NAS's thumbnails. */
const CLUTTER = /^(?:\._|\.[^. ]*$|\.Trash|__MACOSX$|\$RECYCLE\.BIN$|System Volume Information$|lost\+found$|@eaDir$)/i;
const PAPERWORK = /^(?:licen[cs]e|read[ _-]?me|copying|liesmich)\.txt$/i;
/** Folders read at once: enough to hide a slow disk, far below any limit on open files. */
const AT_ONCE = 16;

function summarise(song: Song, path: string): SongSummary {
  return {
    id: createHash("sha256").update(path).digest("hex").slice(0, 16),
    title: song.title,
    artist: song.artist,
    duet: song.voices.length > 1,
    scoring: scoringMode(song),
    lengthMs: Math.round(sungSpan(song)?.endMs ?? 0),
    hasAudio: song.media.audio !== null,
    previewStartMs: song.previewStartMs ?? song.startMs,
  };
}

class Walk {
  readonly scan: Scan = { songs: [], problems: [] };
  readonly #disk: DiskView;
  readonly #seen = new Set<string>();
  readonly #waiting: string[] = [];

  constructor(roots: string[]) {
    this.#disk = new DiskView(roots);
    this.#waiting.push(...roots.filter((root) => this.#isNew(root)));
  }

  async run(): Promise<void> {
    while (this.#waiting.length > 0) {
      const folders = this.#waiting.splice(-AT_ONCE);
      await Promise.all(folders.map((folder) => this.#folder(folder).catch((error) => this.#fail(folder, error))));
    }
  }

  /** Paths are real, so taking each once ends link loops and overlapping folders alike. */
  #isNew(path: string): boolean {
    if (this.#seen.has(path)) return false;
    this.#seen.add(path);
    return true;
  }

  #fail(path: string, error: unknown): void {
    if (error instanceof NotASongError) return;
    this.scan.problems.push(failureOf(path, error));
  }

  async #folder(folder: string): Promise<void> {
    const { entries } = await this.#disk.list(folder);
    for (const entry of entries) {
      if (CLUTTER.test(entry.name) || PAPERWORK.test(entry.name)) continue;
      if (entry.isFile && !mayBeSong(entry.name)) continue;
      await this.#entry(folder, entry).catch((error) => this.#fail(join(folder, entry.name), error));
    }
    this.#disk.forget(folder);
  }

  async #entry(folder: string, entry: Deno.DirEntry): Promise<void> {
    const { path, isFile, isDirectory } = await this.#disk.follow(folder, entry);
    if (!isDirectory && !(isFile && mayBeSong(entry.name))) return;
    if (!this.#disk.allows(path)) {
      const link = join(folder, entry.name);
      throw new DescantError(
        "forbidden",
        `The link "${link}" leads out of the song folders: add its target with --songs`,
      );
    }
    if (!this.#isNew(path)) return;
    if (isDirectory) this.#waiting.push(path);
    else await this.#song(path);
  }

  async #song(path: string): Promise<void> {
    const song = await loadSongIn(this.#disk, path);
    this.scan.songs.push({ path, summary: summarise(song, path) });
    if (song.media.audio !== null) return;
    this.scan.problems.push(silenceOf(path, song));
  }
}

/** Finds every song under these real paths. Whatever cannot be read becomes a problem, and the walk goes on. */
export async function scanFolders(roots: string[]): Promise<Scan> {
  const walk = new Walk(roots);
  await walk.run();
  return walk.scan;
}
