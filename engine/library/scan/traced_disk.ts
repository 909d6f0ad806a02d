import { PICTURES } from "../../song/file_kinds.ts";
import { foldName, splitExtension } from "../../song/names.ts";
import { DiskView, type Listing } from "../disk_view.ts";
import type { ListedEntry } from "./list_folder.ts";

export function stemOf(name: string): string {
  return foldName(splitExtension(name).stem);
}

/** The disk as seen from one folder. It notes what a song looks for, which is what the song can be changed by. */
export class TracedDisk extends DiskView {
  /** The stems of the names that were looked for in the folder, whether or not they were there. */
  stems = new Set<string>();
  /** Whether anything was looked for outside the folder, where its listing shows no change. */
  strayed = false;
  readonly #folder: string;
  readonly #byStem: Map<string, ListedEntry[]>;
  readonly #listing: Promise<Listing>;

  constructor(roots: string[], folder: string, entries: ListedEntry[]) {
    super(roots);
    this.#folder = folder;
    this.#byStem = Map.groupBy(entries, ({ name }) => stemOf(name));
    this.#listing = Promise.resolve({ entries, named: (name) => this.#named(name) });
  }

  /** Starts again, for another song. */
  trace(): void {
    this.stems = new Set();
    this.strayed = false;
  }

  withStems(stems: string[]): ListedEntry[] {
    return stems.flatMap((stem) => this.#byStem.get(stem) ?? []);
  }

  override allows(path: string): boolean {
    const allowed = super.allows(path);
    this.strayed ||= !allowed;
    return allowed;
  }

  override list(folder: string): Promise<Listing> {
    if (folder === this.#folder) return this.#listing;
    this.strayed = true;
    return super.list(folder);
  }

  #named(name: string): ListedEntry[] {
    // The index holds no pictures, and most of what a song looks for is its cover.
    if (PICTURES.some((extension) => name.endsWith(extension))) return [];
    const stem = stemOf(name);
    this.stems.add(stem);
    const found =
      this.#byStem.get(stem)?.filter((entry) => entry.name === name || foldName(entry.name) === foldName(name)) ?? [];
    this.strayed ||= found.some(({ isSymlink }) => isSymlink);
    return found.sort((a, b) => +(b.name === name) - +(a.name === name));
  }
}
