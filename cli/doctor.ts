import { DescantError } from "../engine/errors.ts";
import { openIndex } from "../engine/library/index/open_index.ts";
import { availablePaths, keptRoots, outermost } from "../engine/library/index/roots.ts";
import { problemsIn } from "../engine/library/index/stored_problems.ts";
import type { LibraryProblem } from "../engine/library/library.ts";
import { absenceOf } from "../engine/library/problems.ts";
import { type Args, type Command, userPath } from "./command.ts";
import { DATA_FLAG, dataFolder } from "./data_flag.ts";
import { scanFolders } from "./scan_folders.ts";

type Problem = Pick<LibraryProblem, "message" | "remedy">;

/** It scans first, so that what has been put right is not listed. */
async function checkSongs(args: Args): Promise<Problem[]> {
  const { path: data } = dataFolder(args);
  using db = openIndex(data);
  const given = args.operands.map(userPath);
  const known = db.all<{ path: string }>("SELECT path FROM roots WHERE kept OR scanned").map(({ path }) => path);
  if (given.length + known.length === 0) console.error("No song folder is known yet: name one to check it");
  const { roots } = await scanFolders(db, data, given.length > 0 ? given : known);
  // A folder that was once given to --songs, and has gone, is no fault.
  const expected = given.length > 0 ? given : keptRoots(db);
  const absent = roots.filter(({ path, available }) => !available && expected.includes(path));
  return [...absent.map(({ path }) => absenceOf(path)), ...problemsIn(db, outermost(availablePaths(roots)))];
}

const CHECKS: ((args: Args) => Promise<Problem[]>)[] = [checkSongs];

/** A file's name must not be able to drive the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

export const command: Command = {
  operands: "[DIR…]",
  arity: [0, Infinity],
  readsEnvironment: true,
  flags: { data: DATA_FLAG, json: { help: "Print the problems as JSON" } },
  example: "doctor ~/Karaoke    (without a folder: all that Descant knows)",

  async run(args): Promise<void> {
    let problems: Problem[] = [];
    for (const check of CHECKS) problems = problems.concat(await check(args));
    if (args.has("json")) console.log(JSON.stringify({ problems }));
    else if (problems.length === 0) console.log("No problems found");
    else for (const { message, remedy } of problems) console.log(`${printable(message)}\n  ${remedy}`);
    if (problems.length === 0) return;
    throw new DescantError("invalid", `${problems.length} ${problems.length === 1 ? "problem" : "problems"} found`);
  },
};
