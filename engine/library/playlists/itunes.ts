import { MAX_ENTRIES, MAX_TRACKS, type PlaylistFile, type Track } from "./playlist.ts";
import { headOf, streamXml, XmlFault } from "./stream_xml.ts";

const LIBRARY = /<plist\b[^]*<key>\s*(?:Major Version|Application Version|Music Folder|Tracks|Playlists)\s*</;
const NOT_MUSIC = ["Podcast", "Movie", "TV Show"];

/** A piece of a text keeps the whole text in memory, unless it is copied. */
function copied(text: string | undefined): string | undefined {
  return text && structuredClone(text);
}

/**
 * The library that iTunes or Music exports: its playlists, and all its music as one more, named after the file. Null
 * for other XML.
 */
export async function readItunesLibrary(path: string, fileName: string): Promise<PlaylistFile | null> {
  if (!LIBRARY.test(headOf(path))) return null;
  const tracks: Track[] = [];
  const places = new Map<number, number>();
  const lists: { name: string; ids: number[] }[] = [];
  /** The latest key of each dict that is open: the library, `Tracks` or a playlist, and a track or an item. */
  const keys: string[] = [];
  let [fields, ids, entries] = [new Map<string, string>(), [] as number[], 0];
  const recordDepth = (): number => keys[0] === "Tracks" ? 3 : keys[0] === "Playlists" ? 2 : -1;

  const endRecord = (): void => {
    if (keys[0] === "Playlists") {
      const builtIn = fields.has("Master") || fields.has("Distinguished Kind");
      if (!builtIn) lists.push({ name: copied(fields.get("Name")) || fileName, ids });
    } else if (!NOT_MUSIC.some((flag) => fields.has(flag))) {
      const [location, title, artist] = ["Location", "Name", "Artist"].map((key) => copied(fields.get(key)));
      places.set(Number(fields.get("Track ID") ?? keys[1]), tracks.push({ location, title, artist }) - 1);
    }
    [fields, ids] = [new Map(), []];
  };

  await streamXml(path, {
    open(name) {
      if (name === "dict") keys.push("");
    },
    close(name, text) {
      if (name === "dict") {
        if (keys.length === recordDepth()) endRecord();
        keys.pop();
      } else if (name === "key") keys[keys.length - 1] = text.trim();
      else if (keys.length === recordDepth() && name !== "false") fields.set(keys.at(-1)!, text.trim());
      else if (keys[1] === "Playlist Items" && keys[2] === "Track ID") {
        ids.push(Number(text));
        entries++;
      }
      if (Math.max(tracks.length, lists.length, fields.size) > MAX_TRACKS || entries > MAX_ENTRIES) {
        throw new XmlFault(
          `it has more than ${MAX_TRACKS.toLocaleString("en")} tracks, or more entries than the limit`,
        );
      }
    },
  });
  const own = lists.map(({ name, ids }) => ({ name, tracks: ids.flatMap((id) => places.get(id) ?? []) }));
  return { tracks, lists: [{ name: fileName, tracks: tracks.map((_, at) => at) }, ...own] };
}
