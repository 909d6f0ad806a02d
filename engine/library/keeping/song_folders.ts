import { DescantError } from "../../errors.ts";
import type { Database } from "../../store/database.ts";
import { checkRoot, keptRoots, type Root } from "../index/roots.ts";
import type { LibraryFolder } from "../library.ts";

export type SourcedRoot = Root & Pick<LibraryFolder, "source">;

/** The folders that a host offers songs from. */
export class SongFolders {
  /** As they were at the last `check`. */
  roots: SourcedRoot[] = [];
  /** Used only while there is no other folder. */
  fallback: string | null = null;
  readonly #db: Database;
  readonly #given: Set<string>;
  #checking: Promise<unknown> = Promise.resolve();

  constructor(db: Database, given: string[]) {
    this.#db = db;
    this.#given = new Set(given);
  }

  /** Looks at each folder again, and says whether any has come, gone or been changed for another. */
  check(): Promise<boolean> {
    // One at a time, or a slow look could undo a later one.
    const checked = this.#checking.then(async () => {
      const sources = new Map<string, SourcedRoot["source"]>([...this.#given].map((path) => [path, "flag"]));
      for (const path of keptRoots(this.#db)) sources.set(path, "console");
      if (sources.size === 0 && this.fallback) sources.set(this.fallback, "demo");
      const state = (): string => JSON.stringify(this.roots.map(({ scanned: _, ...root }) => root));
      const before = state();
      this.roots = await Promise.all(
        sources.entries().map(async ([path, source]) => ({ ...await checkRoot(this.#db, path), source })),
      );
      return state() !== before;
    });
    this.#checking = checked.catch(() => {});
    return checked;
  }

  async add(path: string): Promise<void> {
    const { available } = await checkRoot(this.#db, path);
    if (!available) throw new DescantError("unreadable", `Cannot open the song folder "${path}": it is not there`);
    this.#db.run("UPDATE roots SET kept = 1 WHERE path = ?", path);
  }

  /** Its songs stay in the index, so that they have their ids again if it is ever added back. */
  remove(path: string): void {
    if (!this.#given.delete(path) && !keptRoots(this.#db).includes(path)) {
      throw new DescantError("not_found", `"${path}" is not a song folder that can be removed`);
    }
    this.#db.run("UPDATE roots SET kept = 0 WHERE path = ?", path);
  }
}
