import { basename, dirname } from "node:path";
import { splitExtension } from "../../song/names.ts";
import type { DiskView, Listing } from "../disk_view.ts";
import { namesakesIn } from "./song_files.ts";

/** A folder of thousands of songs is grouped once, and not for each of them. */
const grouped = new WeakMap<Listing, Map<string, string[]>>();

function groupsOf(listing: Listing): Map<string, string[]> {
  const groups = namesakesIn(listing.entries.filter(({ isDirectory }) => !isDirectory).map(({ name }) => name));
  return new Map(groups.values().flatMap((group) => group.map((name) => [name, group] as const)));
}

/** The real paths of the other files of these kinds that make one song with this one, the best first. */
export async function namesakesOf(path: string, extensions: string[], disk: DiskView): Promise<string[]> {
  const [folder, own] = [dirname(path), basename(path)];
  const listing = await disk.list(folder).catch(() => null);
  if (!listing) return [];
  if (!grouped.has(listing)) grouped.set(listing, groupsOf(listing));
  const paths: string[] = [];
  for (const name of grouped.get(listing)!.get(listing.named(own)[0]?.name) ?? []) {
    if (name === own || !extensions.includes(splitExtension(name).extension)) continue;
    const target = await disk.follow(folder, listing.named(name)[0]).catch(() => null);
    if (target?.isFile && disk.allows(target.path)) paths.push(target.path);
  }
  return paths;
}
