import { basename, dirname } from "node:path";
import type { Database } from "../../store/database.ts";
import { lastSongNumber } from "../index/shelf.ts";
import { addSong, forgetFile, noteFile, removeSong, replaceSong } from "../index/song_rows.ts";
import { type FileFinding, type Findings, type FolderFinding, pathIn, type SongRecord } from "./findings.ts";
import { isAt } from "./list_folder.ts";

interface Row {
  n: number;
  path: string;
  fingerprint: string;
}

/** A song that may be one that the index knows in another place. */
interface Doubtful {
  /** Its row in the temporary table. */
  key: number;
  path: string;
  formerPaths: string[];
  fingerprint: string;
}

function endingOf(path: string): string {
  return `${basename(dirname(path))}/${basename(path)}`;
}

/**
 * Writes what a scan finds. New songs are written at once. Whether a song has moved is known only when every folder has
 * been seen, so those that may have are set aside until the end, on disk, as a whole library may move.
 */
export class ScanWriter {
  readonly counts = { modified: 0, moved: 0, deleted: 0 };
  /** Songs with a higher number were added by this scan. */
  readonly lastBefore: number;
  readonly #db: Database;
  readonly #addedMs: (path: string, song: SongRecord) => number;
  readonly #doubtful: Doubtful[] = [];
  /** Songs whose file now holds something else, by path. */
  readonly #displaced = new Map<string, Row>();
  readonly #changed: FolderFinding[] = [];
  /** Files that were songs, and are now something else. */
  readonly #spoilt: FileFinding[] = [];
  /** Folders with a file that has been set aside. */
  readonly #undecided = new Set<string>();
  #added = 0;
  #anyChanged = false;

  constructor(db: Database, addedMs: (path: string, song: SongRecord) => number) {
    this.#db = db;
    this.#addedMs = addedMs;
    this.lastBefore = lastSongNumber(db);
    db.run("DROP TABLE IF EXISTS temp.doubtful");
    db.run("CREATE TEMP TABLE doubtful (key INTEGER PRIMARY KEY, finding TEXT NOT NULL)");
  }

  write({ files, changed }: Findings): void {
    if (files.length + changed.length === 0) return;
    this.#anyChanged = true;
    this.#db.transaction(() => {
      // Should the scan be cut short, the next must know of these folders, and look again at those left unfinished.
      const signatures = new Map<string, string | null>(files.map(({ folder }) => [folder, null]));
      for (const file of files) this.#file(file);
      for (const folder of changed) {
        if (folder.gone.length > 0 || this.#undecided.has(folder.path)) this.#changed.push(folder);
        else signatures.set(folder.path, folder.signature);
      }
      for (const [path, signature] of signatures) {
        this.#db.run("INSERT OR REPLACE INTO folders VALUES (?, ?)", path, signature);
      }
    });
  }

  /** Settles what has moved and gone, given the folders that are no more. Says whether any folder had changed. */
  finish(vanished: string[], isReachable: (folder: string) => boolean): boolean {
    const db = this.#db;
    const changed = this.#changed.filter(({ path }) => isReachable(path));
    const lost = vanished.filter(isReachable);
    if (!this.#anyChanged && lost.length === 0) return false;
    db.transaction(() => {
      const forget = (folder: string, name: string): void => {
        forgetFile(db, folder, name);
        this.#displace(pathIn(folder, name));
      };
      for (const folder of lost) {
        for (const { name } of db.all<{ name: string }>("SELECT name FROM files WHERE folder = ?", folder)) {
          forget(folder, name);
        }
        db.run("DELETE FROM folders WHERE path = ?", folder);
      }
      for (const { path, signature, gone } of changed) {
        for (const name of gone) forget(path, name);
        db.run("INSERT OR REPLACE INTO folders VALUES (?, ?)", path, signature);
      }
      this.#settle();
    });
    return true;
  }

  #file(file: FileFinding): void {
    const db = this.#db;
    const { song } = file;
    const path = pathIn(file.folder, file.name);
    const known = this.lastBefore > 0 &&
      db.get<Row & { digest: string }>("SELECT n, path, fingerprint, digest FROM songs WHERE path = ?", path);
    if (known && known.fingerprint !== song?.fingerprint) {
      this.#displaced.set(path, known);
      this.#undecided.add(file.folder);
      return song ? this.#setAside(file, path, song) : void this.#spoilt.push(file);
    }
    if (song && !known && (file.formerNames || this.#twinsOf(song.fingerprint, 1).length > 0)) {
      return this.#setAside(file, path, song);
    }
    noteFile(db, file);
    if (!song) return;
    if (!known) return this.#add(path, song);
    if (known.digest === song.digest) return db.run("UPDATE songs SET audio = ? WHERE n = ?", song.audio, known.n);
    replaceSong(db, known.n, path, song);
    this.counts.modified++;
  }

  #add(path: string, song: SongRecord): void {
    const n = this.lastBefore + ++this.#added;
    addSong(this.#db, path, song, { n, addedMs: this.#addedMs(path, song), isFirstScan: this.lastBefore === 0 });
  }

  #twinsOf(fingerprint: string, limit = -1): Row[] {
    if (this.lastBefore === 0) return [];
    const sql = "SELECT n, path, fingerprint FROM songs WHERE fingerprint = ? AND n <= ? LIMIT ?";
    return this.#db.all(sql, fingerprint, this.lastBefore, limit);
  }

  #setAside(file: FileFinding, path: string, { fingerprint }: SongRecord): void {
    const key = this.#doubtful.length;
    this.#undecided.add(file.folder);
    const formerPaths = file.formerNames?.map((name) => pathIn(file.folder, name)) ?? [];
    this.#doubtful.push({ key, path, formerPaths, fingerprint });
    this.#db.run("INSERT INTO doubtful VALUES (?, ?)", key, JSON.stringify(file));
  }

  #displace(path: string): void {
    const row = this.#db.get<Row>("SELECT n, path, fingerprint FROM songs WHERE path = ?", path);
    if (row) this.#displaced.set(path, row);
  }

  /** Gives each doubtful song the row of one with its content that has left its place, if there is one. */
  #origins(): Map<Doubtful, Row> {
    const origins = new Map<Doubtful, Row>();
    for (const [fingerprint, arrivals] of Map.groupBy(this.#doubtful, ({ fingerprint }) => fingerprint)) {
      const left = this.#twinsOf(fingerprint).filter(({ path }) => this.#displaced.has(path) || !isAt(path));
      // Among copies, those whose paths end alike belong together.
      const byEnding = Map.groupBy(left, ({ path }) => endingOf(path));
      const unpaired = arrivals.filter((arrival) => {
        const row = byEnding.get(endingOf(arrival.path))?.pop();
        if (row) origins.set(arrival, row);
        return !row;
      });
      [...byEnding.values()].flat().slice(0, unpaired.length).forEach((row, at) => origins.set(unpaired[at], row));
    }
    return origins;
  }

  #settle(): void {
    const db = this.#db;
    const origins = this.#origins();
    for (const { n, path } of origins.values()) {
      // Songs may have changed places with each other.
      db.run("UPDATE songs SET path = n WHERE n = ?", n);
      if (this.#displaced.delete(path)) continue;
      // It came from a folder that this scan has not seen, such as the same drive under another name.
      forgetFile(db, dirname(path), basename(path));
      db.run("UPDATE folders SET signature = NULL WHERE path = ?", dirname(path));
    }
    const edited = new Map(this.#doubtful.flatMap((song) => {
      const [row] = origins.has(song)
        ? []
        : [song.path, ...song.formerPaths].flatMap((at) => this.#displaced.get(at) ?? []);
      return row && this.#displaced.delete(row.path) ? [[song, row]] : [];
    }));
    const refused = new Set(
      this.#spoilt.filter(({ problem }) => problem).map(({ folder, name }) => pathIn(folder, name)),
    );
    for (const { n, path } of this.#displaced.values()) {
      removeSong(db, n, path);
      if (!refused.has(path)) this.counts.deleted++;
    }
    for (const file of this.#spoilt) noteFile(db, file);
    for (const doubtful of this.#doubtful) {
      const { finding } = db.get<{ finding: string }>("SELECT finding FROM doubtful WHERE key = ?", doubtful.key)!;
      const file: Required<FileFinding> = JSON.parse(finding);
      const row = origins.get(doubtful) ?? edited.get(doubtful);
      noteFile(db, file);
      if (row) replaceSong(db, row.n, doubtful.path, file.song);
      else this.#add(doubtful.path, file.song);
    }
    this.counts.moved += origins.size;
    this.counts.modified += edited.size;
    db.run("DELETE FROM doubtful");
  }
}
