import type { Database } from "../../store/database.ts";
import type { LibraryProblem, Paging } from "../library.ts";
import { boundsOf } from "./open_index.ts";

/** Takes a JSON list of folders, none inside another, each with its bounds. */
const INSIDE = `json_each(?) AS folder JOIN problems
  ON problems.path = folder.value ->> 0 OR (problems.path > folder.value ->> 1 AND problems.path < folder.value ->> 2)`;

function listed(folders: string[]): string {
  return JSON.stringify(folders.map((folder) => [folder, ...boundsOf(folder)]));
}

export function problemsIn(
  db: Database,
  folders: string[],
  paging: Paging = { offset: 0, limit: -1 },
): LibraryProblem[] {
  const sql = `SELECT problems.path, line, cause, remedy, message FROM ${INSIDE} ORDER BY 1 LIMIT ? OFFSET ?`;
  return db.all(sql, listed(folders), paging.limit, paging.offset);
}

/** `refused` leaves out songs that are listed despite their problem. */
export function countProblems(db: Database, folders: string[]): { total: number; refused: number } {
  return db.get(`SELECT count(*) AS total, total(refused) AS refused FROM ${INSIDE}`, listed(folders))!;
}
