import { dirname } from "node:path";
import { tidyName } from "../../song/names.ts";
import type { Database } from "../../store/database.ts";
import { keyOf } from "../search/words.ts";
import { type Candidate, trackMatcher } from "./match_tracks.ts";
import type { PlaylistFile } from "./playlist.ts";

/** Matches every playlist to the songs as they now are. Playlists of one name, but other songs, are numbered. */
export function makeCollections(db: Database): void {
  const sql = "SELECT n, path, audio, title_key AS titleKey, artist_key AS artistKey FROM songs";
  const match = trackMatcher(db.all<Candidate>(sql));
  const collections = new Map<string, { label: string; songs: number[] }>();
  for (const { path } of db.all<{ path: string }>("SELECT path FROM playlists ORDER BY path")) {
    const { content } = db.get<{ content: string }>("SELECT content FROM playlists WHERE path = ?", path)!;
    const { tracks, lists }: PlaylistFile = JSON.parse(content);
    const matched = tracks.map((track) => match(track, dirname(path)));
    for (const list of lists) {
      const songs = [...new Set(list.tracks.flatMap((at) => matched[at] ?? []))];
      for (let number = 1; songs.length > 0; number++) {
        const label = tidyName(list.name.normalize()) + (number > 1 ? ` (${number})` : "");
        const namesake = collections.get(keyOf(label));
        if (!namesake) collections.set(keyOf(label), { label, songs });
        if (!namesake || namesake.songs.join() === songs.join()) break;
      }
    }
  }
  db.transaction(() => {
    db.run("DELETE FROM tags WHERE kind = 'collection'");
    for (const [key, { label, songs }] of collections) {
      songs.forEach((n, at) => db.run("INSERT INTO tags VALUES ('collection', ?, ?, ?, ?)", key, n, label, at));
    }
  });
}
