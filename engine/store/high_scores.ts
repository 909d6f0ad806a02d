import type { BestScore, HighScore, Standing } from "../party/views.ts";
import type { Difficulty } from "../scoring/difficulty.ts";
import type { Database } from "./database.ts";

const COUNTED = "singers JOIN performances ON id = performance_id WHERE state = 'finished' AND scored AND total > 0";
/** Someone who passed the microphone sang only a part of the song, which sets no record for it. */
const RECORDS = `${COUNTED} AND mode != 'pass'`;
const COLUMNS = "id AS performanceId, song_id AS songId, title, artist, name, difficulty, starts_at AS startsAt";

const SHOWN = { tonight: 5, song: 10, personal: 100 };

/** The tables that are drawn from the history. Only songs that were sung to their end count. */
export class HighScores {
  constructor(private readonly db: Database, private readonly tonightSince: () => number) {}

  bestTonight(): BestScore[] {
    const sql = `SELECT name, title, total FROM ${COUNTED} AND starts_at >= ? ORDER BY total DESC, starts_at LIMIT ?`;
    return this.db.all<BestScore>(sql, this.tonightSince(), SHOWN.tonight);
  }

  /** A row a person, by their best song, so that it does not merely reward singing the most. */
  standings(): Standing[] {
    return this.db.all<Standing>(
      `SELECT name, guest_id AS guestId, COUNT(*) AS songs, MAX(total) AS best, SUM(total) AS total
       FROM ${COUNTED} AND starts_at >= ? GROUP BY COALESCE(guest_id, name) ORDER BY best DESC, 5 DESC`,
      this.tonightSince(),
    );
  }

  /** Without a difficulty, of all three together. */
  ofSong(songId: string, difficulty: Difficulty | null): HighScore[] {
    return this.db.all<HighScore>(
      `SELECT ${COLUMNS}, total FROM ${RECORDS} AND song_id = ? AND difficulty = COALESCE(?, difficulty)
       ORDER BY total DESC, starts_at LIMIT ?`,
      ...[songId, difficulty, SHOWN.song],
    );
  }

  /** A guest's best for each song and difficulty. SQLite takes the other columns from the row that has the maximum. */
  personalBests(guestId: string): HighScore[] {
    return this.db.all<HighScore>(
      `SELECT ${COLUMNS}, MAX(total) AS total FROM ${RECORDS} AND guest_id = ?
       GROUP BY song_id, difficulty ORDER BY total DESC LIMIT ?`,
      ...[guestId, SHOWN.personal],
    );
  }
}
