import { dirname } from "node:path";

function isFolder(path: string): boolean {
  try {
    return Deno.lstatSync(path).isDirectory;
  } catch {
    return false;
  }
}

/** Tells of changes in folders, at any depth, where the system can. */
export class FolderWatch implements Disposable {
  /** Null for a folder that cannot be watched, as on some network drives, or beyond the system's limit. */
  readonly #watchers = new Map<string, Deno.FsWatcher | null>();
  readonly #onChange: (folder: string, path: string) => void;

  /** `onChange` is given the folder that should be looked at again, and the path that changed. */
  constructor(onChange: (folder: string, path: string) => void) {
    this.#onChange = onChange;
  }

  isWatched(folder: string): boolean {
    return Boolean(this.#watchers.get(folder));
  }

  /** Watches these folders from now on, and no others. */
  watch(roots: string[]): void {
    for (const [root, watcher] of this.#watchers) {
      if (roots.includes(root)) continue;
      this.#watchers.delete(root);
      watcher?.close();
    }
    for (const root of roots) {
      if (this.#watchers.has(root)) continue;
      this.#follow(root);
      // Whatever changed while it was not watched.
      this.#onChange(root, root);
    }
  }

  [Symbol.dispose](): void {
    this.watch([]);
  }

  async #follow(root: string): Promise<void> {
    let watcher: Deno.FsWatcher | undefined;
    try {
      this.#watchers.set(root, watcher = Deno.watchFs(root));
      for await (const { kind, paths, flag } of watcher) {
        if (kind === "access") continue;
        if (flag === "rescan") this.#onChange(root, root);
        for (const path of paths) this.#onChange(path === root || isFolder(path) ? path : dirname(path), path);
        // A watch does not pass to a new folder of the same name, so the next `watch` must begin another.
        if (paths.includes(root) && kind !== "modify" && this.#watchers.delete(root)) break;
      }
    } catch {
      if (this.#watchers.get(root) === watcher) this.#watchers.set(root, null);
    }
  }
}
