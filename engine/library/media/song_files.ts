/** Says which files of a folder are songs, from their names alone. */

import { AUDIO, GRAPHICS, LYRICS, MIDI, TEXT, UNPLAYABLE, VIDEO, ZIP } from "../../song/file_kinds.ts";
import { foldName, isPaperwork, splitExtension } from "../../song/names.ts";
import type { Song } from "../../song/song.ts";

export interface SongFile {
  /** The file to open. It may yet prove not to be a song, and throw `NotASongError`. */
  name: string;
  /** Files that are read with it, the best first, so that a change to any of them changes the song. */
  companions: string[];
  /** True for audio, video and lyrics, which are no song of their own once a chart has them: see `isClaimed`. */
  claimable: boolean;
}

/** The first of these in a group of namesakes stands for the song, which so stays the same when it gains lyrics. */
const RANKS = new Map([...AUDIO, ...VIDEO, ...UNPLAYABLE, GRAPHICS, ...LYRICS, TEXT].map((kind, at) => [kind, at]));
const ALONE = new Set([TEXT, ZIP, ...MIDI]);
/** Downloaded subtitles are named like `Song.en.srt` and `Song.pt-BR.vtt`. */
const LANGUAGE = /\.[a-z]{2,3}(?:-[a-z\d]{2,8})?$/;

interface Entry {
  name: string;
  extension: string;
  rank: number;
}

/** Files that make one song, by the folded name that they share, each group in order of rank. */
export function namesakesIn(names: string[]): Map<string, string[]> {
  const groups = new Map<string, Entry[]>();
  for (const name of names) {
    const { stem, extension } = splitExtension(name);
    const rank = RANKS.get(extension);
    if (rank === undefined || name.startsWith("._") || isPaperwork(name)) continue;
    const key = foldName(stem);
    const group = groups.get(key) ?? groups.set(key, []).get(key)!;
    group.push({ name, extension, rank });
  }
  for (const [key, group] of groups) {
    const owner = LANGUAGE.test(key) ? groups.get(key.replace(LANGUAGE, "")) : undefined;
    if (!owner || !group.every(({ extension }) => LYRICS.includes(extension))) continue;
    owner.push(...group.map((entry) => ({ ...entry, rank: entry.rank + 0.5 })));
    groups.delete(key);
  }
  const best = (a: Entry, b: Entry): number => a.rank - b.rank || (a.name < b.name ? -1 : 1);
  return new Map(groups.entries().map(([key, group]) => [key, group.sort(best).map(({ name }) => name)]));
}

/**
 * The files to open among those of one folder, the claimable ones last. A `.txt` is always opened, as it may be a
 * chart; if it is the lyrics of an audio file instead, `loadSongIn` throws `NotASongError` and the audio reads it.
 */
export function songFilesIn(names: string[]): SongFile[] {
  const files: SongFile[] = [];
  for (const name of names) {
    if (!ALONE.has(splitExtension(name).extension) || name.startsWith("._") || isPaperwork(name)) continue;
    files.push({ name, companions: [], claimable: false });
  }
  for (const [name, ...companions] of namesakesIn(names).values()) {
    if (splitExtension(name).extension !== TEXT) files.push({ name, companions, claimable: true });
  }
  return files;
}

/** The real paths of the sound and video that a song uses. Ask it of songs that are not claimable themselves. */
export function claimsOf({ media }: Pick<Song, "media">): string[] {
  return [media.audio, media.instrumental, media.vocals, media.video].filter((path) => path !== null);
}

/** Whether a chart has taken this file or one of its companions. `isTaken` tests a name of the same folder. */
export function isClaimed(file: SongFile, isTaken: (name: string) => boolean): boolean {
  return file.claimable && (isTaken(file.name) || file.companions.some(isTaken));
}
