import { posix } from "node:path";
import { foldName } from "../../song/names.ts";
import { keyOf } from "../search/words.ts";
import type { Track } from "./playlist.ts";

export interface Candidate {
  n: number;
  path: string;
  audio: string | null;
  titleKey: string;
  artistKey: string;
}

/** Names that many songs' files have. */
const GENERIC = /^(?:audio|song|video|notes|lyrics|(?:track|titel|piste)?[ _-]*\d*)$/;
const NO_NAME = keyOf("");

/** A path's steps from the last to the first, without the extension, as a song may be there in another format. */
function stepsOf(path: string): string[] {
  return foldName(path).replace(/\.\w{2,5}$/, "").split(/[\\/]/).filter(Boolean).reverse();
}

/** What a location may mean: as it is written, and with its URL escapes undone. */
function readingsOf(location: string, folder: string): string[] {
  const isUrl = /^file:/i.test(location);
  if (!isUrl && /^[a-z][a-z\d+.-]+:\/\//i.test(location)) return [];
  const written = location.replace(/^file:(?:\/\/localhost)?/i, "").replaceAll("\\", "/");
  const decoded = written.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    return new TextDecoder().decode(Uint8Array.fromHex(escapes.replaceAll("%", "")));
  });
  return [...new Set(isUrl ? [decoded] : [written, decoded])]
    .map((path) => /^(?:\/|[a-z]:)/i.test(path) ? path : posix.join(folder.replaceAll("\\", "/"), path));
}

/** Songs by the ends of their paths. A branch is sorted out only when a track leads there. */
class Endings {
  #branches: Map<string, Endings> | undefined;

  constructor(readonly files: { song: Candidate; steps: string[] }[], readonly depth = 0) {}

  /** The songs whose paths share the longest end with this one. */
  nearest(steps: string[]): Endings {
    this.#branches ??= new Map(
      Map.groupBy(this.files, (file) => file.steps[this.depth] ?? "").entries()
        .map(([step, files]) => [step, new Endings(files, this.depth + 1)]),
    );
    return this.#branches.get(steps[this.depth])?.nearest(steps) ?? this;
  }
}

/** Gives a function that finds the song that a track means, in a playlist that lies in a given folder. */
export function trackMatcher(songs: Candidate[]): (track: Track, folder: string) => number | undefined {
  const endings = new Endings(songs.flatMap((song) => {
    return [...new Set([song.path, song.audio ?? song.path])].map((path) => ({ song, steps: stepsOf(path) }));
  }));
  const byNames = new Map(songs.map((song) => [`${song.artistKey}\n${song.titleKey}`, song.n]));

  return ({ location, title = "", artist = "" }, folder) => {
    const artistKey = keyOf(artist);
    const [best] = readingsOf(location ?? "", folder).map(stepsOf)
      .map((steps) => ({ name: steps[0], found: endings.nearest(steps) }))
      .sort((a, b) => b.found.depth - a.found.depth);
    const named = artist && title ? byNames.get(`${artistKey}\n${keyOf(title)}`) : undefined;
    if (!location || !best) return named;
    const { files, depth } = best.found;
    if (depth === 0 || (depth === 1 && GENERIC.test(best.name))) return named;
    const [{ song }] = files;
    const alike = files.every((file) => file.song.titleKey === song.titleKey && file.song.artistKey === song.artistKey);
    if (!alike) return named;
    // Such a name alone is weak evidence: many albums have an "01 Intro".
    const contradicted = depth === 1 && /^\d/.test(best.name) && artistKey !== NO_NAME && song.artistKey !== NO_NAME &&
      !artistKey.includes(song.artistKey) && !song.artistKey.includes(artistKey) &&
      !keyOf(best.name).includes(song.artistKey);
    return contradicted ? named : song.n;
  };
}
