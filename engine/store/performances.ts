import { DescantError } from "../errors.ts";
import { type SingerRecord, singerView } from "../party/singer.ts";
import type { BestScore, PerformanceView } from "../party/views.ts";
import type { LineResult } from "../scoring/result.ts";
import type { Database } from "./database.ts";

type PerformanceRow = Omit<PerformanceView, "singers" | "notices"> & { notices: string };

const COLUMNS = "id, state, song_id AS songId, title, artist, scoring, starts_at AS startsAt, notices";

/** The history of what was sung. */
export class Performances {
  constructor(private readonly db: Database) {}

  /** Writes a performance as it stands, with the singers given; the others stay as they were. */
  save({ id, songId, title, artist, scoring, state, startsAt, notices, singers }: PerformanceView): void {
    this.db.transaction(() => {
      this.db.run(
        `INSERT INTO performances VALUES (?, ?, ?, ?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET state = excluded.state, notices = excluded.notices`,
        ...[id, songId, title, artist, scoring, state, startsAt, JSON.stringify(notices)],
      );
      for (const singer of singers) this.#saveSinger(id, singer);
    });
  }

  get(id: string): PerformanceView {
    const row = this.db.get<PerformanceRow>(`SELECT ${COLUMNS} FROM performances WHERE id = ?`, id);
    if (!row) throw new DescantError("not_found", `There is no performance "${id}"`);
    return this.#withSingers(row);
  }

  /** The newest first. */
  list({ offset, limit }: { offset: number; limit: number }): { total: number; performances: PerformanceView[] } {
    const sql = `SELECT ${COLUMNS} FROM performances ORDER BY starts_at DESC LIMIT ? OFFSET ?`;
    return {
      total: this.db.get<{ total: number }>("SELECT COUNT(*) AS total FROM performances")!.total,
      performances: this.db.all<PerformanceRow>(sql, limit, offset).map((row) => this.#withSingers(row)),
    };
  }

  best({ sinceMs, limit }: { sinceMs: number; limit: number }): BestScore[] {
    return this.db.all<BestScore>(
      `SELECT name, title, total FROM singers JOIN performances ON id = performance_id
       WHERE state = 'finished' AND starts_at >= ? AND total > 0 ORDER BY total DESC, starts_at LIMIT ?`,
      sinceMs,
      limit,
    );
  }

  /** Closes what a host that was killed left open. */
  interruptUnfinished(): void {
    this.db.run("UPDATE performances SET state = 'interrupted' WHERE state NOT IN ('finished', 'interrupted')");
  }

  #saveSinger(id: string, singer: SingerRecord): void {
    this.db.run("DELETE FROM singers WHERE performance_id = ? AND singer = ?", id, singer.index);
    this.db.run(
      "INSERT INTO singers VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
      ...[id, singer.index, singer.name, singer.voice, singer.slot, singer.difficulty],
      ...[singer.total, singer.notePoints, singer.goldenPoints, singer.lineBonus, singer.delayMs, singer.delaySource],
      JSON.stringify(singer.feedback),
    );
    for (const { line, startMs, text, accuracy, points } of singer.lines) {
      const values = [id, singer.index, line, startMs, text, accuracy, points];
      this.db.run("INSERT INTO line_results VALUES (?, ?, ?, ?, ?, ?, ?)", ...values);
    }
  }

  #withSingers(row: PerformanceRow): PerformanceView {
    const singers = this.db.all<Omit<SingerRecord, "lines" | "feedback"> & { feedback: string }>(
      `SELECT singer AS "index", name, voice, slot, difficulty, total, note_points AS notePoints,
         golden_points AS goldenPoints, line_bonus AS lineBonus, delay_ms AS delayMs, delay_source AS delaySource,
         feedback
       FROM singers WHERE performance_id = ? ORDER BY singer`,
      row.id,
    ).map((singer) =>
      singerView(row.id, { ...singer, feedback: JSON.parse(singer.feedback), lines: this.#lines(row.id, singer.index) })
    );
    return { ...row, notices: JSON.parse(row.notices), singers };
  }

  #lines(id: string, singer: number): LineResult[] {
    return this.db.all<LineResult>(
      `SELECT line, start_ms AS startMs, text, accuracy, points FROM line_results
       WHERE performance_id = ? AND singer = ? ORDER BY line`,
      id,
      singer,
    );
  }
}
