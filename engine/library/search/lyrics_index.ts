import type { Database } from "../../store/database.ts";
import { pairsOf, wordsOf } from "./words.ts";

/** Few enough that whatever else wants to write waits only a moment. */
const SONGS_AT_ONCE = 400;

export function countPendingLyrics(db: Database): number {
  return db.get<{ count: number }>("SELECT count(*) AS count FROM pending_lyrics")!.count;
}

/** Makes some more songs searchable by their words, which costs more than listing them did. Gives how many. */
export function indexSomeLyrics(db: Database): number {
  if (!db.get("SELECT 1 FROM pending_lyrics LIMIT 1")) return 0;
  return db.transaction(() => {
    const sql = "SELECT song, text FROM pending_lyrics ORDER BY song LIMIT ?";
    const rows = db.all<{ song: number; text: string }>(sql, SONGS_AT_ONCE);
    for (const { song, text } of rows) {
      const words = wordsOf(text);
      db.run("INSERT INTO lyrics (rowid, words) VALUES (?, ?)", song, `${words.join(" ")} ${pairsOf(words).join(" ")}`);
    }
    db.run("DELETE FROM pending_lyrics WHERE song <= ?", rows.at(-1)?.song ?? 0);
    return rows.length;
  });
}
