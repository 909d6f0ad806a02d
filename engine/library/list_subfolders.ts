import { dirname, join } from "node:path";
import { fileError } from "../files.ts";
import type { FolderListing } from "./library.ts";
import { isClutter } from "./scan/list_folder.ts";

const MOST_FOLDERS = 5000;

async function isFolder(path: string): Promise<boolean> {
  return await Deno.stat(path).then(({ isDirectory }) => isDirectory, () => false);
}

async function places(home: string | undefined): Promise<string[]> {
  const drives = Deno.build.os === "windows"
    ? [..."CDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `${letter}:\\`)
    : ["/Volumes", "/media", "/run/media", "/mnt", "/"];
  const all = [...home ? [home, join(home, "Music")] : [], ...drives];
  const there = await Promise.all(all.map(isFolder));
  return all.filter((_, at) => there[at]);
}

/** For choosing a song folder. Without a path, it lists the home folder. */
export async function listSubfolders(given?: string): Promise<FolderListing> {
  const starts = await places(Deno.env.get(Deno.build.os === "windows" ? "USERPROFILE" : "HOME"));
  const path = given ?? starts[0];
  const folders: FolderListing["folders"] = [];
  try {
    for await (const { name, isDirectory, isSymlink } of Deno.readDir(path)) {
      const inner = join(path, name);
      if (!isClutter(name) && (isDirectory || (isSymlink && await isFolder(inner)))) {
        folders.push({ name, path: inner });
      }
      if (folders.length >= MOST_FOLDERS) break;
    }
  } catch (error) {
    throw fileError("open", path, error);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  folders.sort((a, b) => compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), folders, places: starts };
}
