import { basename, dirname, join } from "node:path";
import { fileError } from "../files.ts";
import { MAX_FILE_BYTES } from "../song/limits.ts";
import { readSong } from "../song/read_song.ts";
import type { Song } from "../song/song.ts";
import { DiskView } from "./disk_view.ts";
import { findMedia } from "./find_media.ts";

/** Reads at most one byte more than a song may have, which is enough to refuse it. */
async function readSongBytes(path: string): Promise<Uint8Array> {
  try {
    const { size, isFile, isDirectory } = await Deno.stat(path);
    // Opening a pipe would wait for ever.
    if (!isFile) throw new Error(isDirectory ? "it is a folder" : "it is not an ordinary file");
    if (size <= MAX_FILE_BYTES) return await Deno.readFile(path);
    using file = await Deno.open(path);
    const bytes = new Uint8Array(MAX_FILE_BYTES + 1);
    await file.read(bytes);
    return bytes;
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Reads a song file, with its media as real paths inside the roots, or inside its own folder where none are given. */
export async function loadSong(path: string, options: { roots?: string[] } = {}): Promise<Song> {
  const song = await readSong(await readSongBytes(path), path);
  const folder = await Deno.realPath(dirname(path));
  // A root that has been unplugged must not stop the songs in the others.
  const roots = await Promise.all((options.roots ?? [folder]).map((root) => Deno.realPath(root).catch(() => root)));
  return findMedia(song, join(folder, basename(path)), new DiskView(roots));
}

/** The same for a real path, sharing what is known of the disk with other songs. */
export async function loadSongIn(disk: DiskView, path: string): Promise<Song> {
  return findMedia(await readSong(await readSongBytes(path), path), path, disk);
}
