import { basename, dirname, isAbsolute, relative, resolve, sep, win32 } from "node:path";
import { AUDIO, PICTURES, VIDEO } from "../song/file_kinds.ts";
import { foldName, splitExtension } from "../song/names.ts";
import type { Song, SongWarning } from "../song/song.ts";
import type { DiskView } from "./disk_view.ts";
import { namesakesOf } from "./media/namesakes.ts";

const COVER_STEMS = ["cover", "folder", "front", "album"];
const NAMED_ROLES = ["audio", "instrumental", "vocals", "video", "cover", "background"] as const;
const MOST_FILES_OF_ONE_SONG = 50;

type Lookup = { path: string } | { fault: string };

const MISSING = { fault: "is missing" };
const OUTSIDE = { fault: "lies outside the song folders, so it is not used" };

async function descend(disk: DiskView, folder: string, [step, ...rest]: string[]): Promise<Lookup> {
  if (step === "..") return descend(disk, dirname(folder), rest);
  for (const entry of (await disk.list(folder)).named(step)) {
    const target = await disk.follow(folder, entry);
    if (rest.length > 0 && target.isDirectory) return descend(disk, target.path, rest);
    if (rest.length === 0 && target.isFile) return disk.allows(target.path) ? { path: target.path } : OUTSIDE;
  }
  return MISSING;
}

/** Finds the file that a song means by a name, which may have been written on any system. */
async function lookUp(disk: DiskView, folder: string, written: string): Promise<Lookup> {
  const name = written.replace(/^"(.*)"$/, "$1").replaceAll("\\", "/");
  const wanted = resolve(folder, name);
  const found = disk.allows(wanted)
    ? await descend(disk, folder, relative(folder, wanted).split(sep)).catch(() => MISSING)
    : OUTSIDE;
  if ("path" in found || !(isAbsolute(name) || win32.isAbsolute(name))) return found;
  // A whole path is of the computer that the song was made on, and the file has usually travelled with the song.
  return descend(disk, folder, [basename(name)]).then((beside) => "path" in beside ? beside : found, () => found);
}

async function firstOf(disk: DiskView, folder: string, stems: string[], extensions: string[]): Promise<string | null> {
  const listing = await disk.list(folder).catch(() => null);
  for (const name of stems.flatMap((stem) => extensions.map((extension) => stem + extension))) {
    if (!listing?.named(name).length) continue;
    const found = await descend(disk, folder, [name]).catch(() => MISSING);
    if ("path" in found) return found.path;
  }
  return null;
}

/** UltraStar libraries mark a cover with `[CO]`. Where a folder has several, none is known to be this song's. */
async function markedCover(disk: DiskView, folder: string): Promise<string[]> {
  const entries = await disk.list(folder).then(({ entries }) => entries, () => []);
  if (entries.length > MOST_FILES_OF_ONE_SONG) return [];
  const marked = entries.filter(({ name }) => !name.startsWith("._"))
    .map(({ name }) => splitExtension(name).stem)
    .filter((stem) => foldName(stem).endsWith("[co]"));
  return marked.length === 1 ? marked : [];
}

/** The picture that is named like this file. */
export function ownCover(path: string, disk: DiskView): Promise<string | null> {
  const { stem } = splitExtension(basename(path));
  return firstOf(disk, dirname(path), [`${stem} [CO]`, stem], PICTURES);
}

/** The picture that stands for the whole folder of this file. */
export async function folderCover(path: string, disk: DiskView): Promise<string | null> {
  return firstOf(disk, dirname(path), [...await markedCover(disk, dirname(path)), ...COVER_STEMS], PICTURES);
}

/** Gives the song with its media as paths on disk, and a warning for each that cannot be used, the audio's first. */
export async function findMedia(song: Song, path: string, disk: DiskView): Promise<Song> {
  const folder = dirname(path);
  const { stem } = splitExtension(basename(path));
  const media = { ...song.media };
  const warnings: SongWarning[] = [];
  for (const role of NAMED_ROLES) {
    const name = media[role];
    if (name === null) continue;
    const found = await lookUp(disk, folder, name);
    media[role] = "path" in found ? found.path : null;
    if ("fault" in found) warnings.push({ line: null, message: `The ${role} file "${name}" ${found.fault}` });
  }
  if (song.media.audio === null && !song.synthesised) {
    const [video = null] = await namesakesOf(path, VIDEO, disk);
    media.video ??= video;
    media.audio = (await namesakesOf(path, AUDIO, disk)).at(0) ?? await firstOf(disk, folder, [stem], AUDIO) ?? video;
    const message = `The audio file is missing: put one beside the song, named like "${stem}${AUDIO[0]}"`;
    if (media.audio === null) warnings.unshift({ line: null, message });
  }
  media.cover ??= await ownCover(path, disk) ?? await folderCover(path, disk);
  return {
    ...song,
    ...(song.synthesised && { synthesised: { ...song.synthesised, path } }),
    media,
    warnings: [...warnings, ...song.warnings],
  };
}
