import { join, sep } from "node:path";
import { foldName } from "../song/names.ts";

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export interface Listing {
  /** By name, so that nothing depends on the order in which a disk lists them. */
  entries: Deno.DirEntry[];
  /** The entries that a name may mean, an exact match first. */
  named(name: string): Deno.DirEntry[];
}

/** What an entry of a folder is, once links are followed. */
export interface Target {
  path: string;
  isFile: boolean;
  isDirectory: boolean;
}

async function list(folder: string): Promise<Listing> {
  const entries = (await Array.fromAsync(Deno.readDir(folder))).sort((a, b) => a.name < b.name ? -1 : 1);
  const byName = Map.groupBy(entries, ({ name }) => foldName(name));
  return {
    entries,
    named: (name) => byName.get(foldName(name))?.toSorted((a, b) => +(b.name === name) - +(a.name === name)) ?? [],
  };
}

/** The folders that songs may use. It lists each folder once, however many songs share it. All paths are real paths. */
export class DiskView {
  readonly #roots: string[];
  readonly #listings = new Map<string, Promise<Listing>>();

  constructor(roots: string[]) {
    this.#roots = roots;
  }

  allows(path: string): boolean {
    return this.#roots.some((root) => isWithin(root, path));
  }

  list(folder: string): Promise<Listing> {
    if (!this.#listings.has(folder)) this.#listings.set(folder, list(folder));
    return this.#listings.get(folder)!;
  }

  /** Frees a listing that is unlikely to be asked for again. */
  forget(folder: string): void {
    this.#listings.delete(folder);
  }

  /** Throws for a link that leads nowhere. */
  async follow(folder: string, entry: Deno.DirEntry): Promise<Target> {
    const named = join(folder, entry.name);
    const path = entry.isSymlink ? await Deno.realPath(named) : named;
    const { isFile, isDirectory } = entry.isSymlink ? await Deno.stat(path) : entry;
    return { path, isFile, isDirectory };
  }
}
