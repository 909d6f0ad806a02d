import { existsSync } from "node:fs";
import { join } from "node:path";
import { DescantError } from "../engine/errors.ts";
import { performanceName, recordingName } from "../engine/export/file_names.ts";
import { scoresCsv, scoresJson } from "../engine/export/scores.ts";
import { fileError } from "../engine/files.ts";
import { isOver, type PerformanceView } from "../engine/party/views.ts";
import type { DataFolder } from "../engine/store/data_folder.ts";
import { Database } from "../engine/store/database.ts";
import { Performances } from "../engine/store/performances.ts";
import { type Args, type Command, userPath } from "./command.ts";
import { DATA_FLAG, dataFolder } from "./data_flag.ts";

const DEFAULT_OUT = "descant-export";
const SHORT_ID = 8;

export const command: Command = {
  operands: "[ID…]",
  arity: [0, Infinity],
  readsEnvironment: true,
  flags: {
    list: { help: "List the performances with their ids, and write nothing" },
    out: { value: "DIR", help: `Where to write (default: ${DEFAULT_OUT})` },
    data: DATA_FLAG,
  },
  example: "export latest --out ~/Desktop/party    (an ID, its first characters, or latest; none means all)",

  async run(args: Args): Promise<void> {
    const folder = dataFolder(args);
    const stored = readHistory(folder);
    const chosen = args.operands.length ? [...new Set(args.operands.map((id) => pick(stored, id)))] : stored;
    if (args.has("list")) return chosen.forEach((performance) => console.log(describe(performance)));

    const out = userPath(args.text("out") ?? DEFAULT_OUT);
    try {
      for (const performance of chosen) console.log(await writePerformance(performance, folder, out));
      await Deno.writeTextFile(join(out, "scores.csv"), scoresCsv(chosen));
    } catch (error) {
      throw fileError("write to", out, error);
    }
  },
};

/** The oldest first. */
function readHistory(folder: DataFolder): PerformanceView[] {
  using db = existsSync(folder.database) ? new Database(folder.database) : null;
  const performances = db ? new Performances(db).list({ offset: 0, limit: -1 }).performances : [];
  if (performances.length === 0) throw new DescantError("not_found", `Nothing has been sung yet in "${folder.path}"`);
  return performances.reverse();
}

function pick(stored: PerformanceView[], id: string): PerformanceView {
  const matches = id === "latest" ? stored.slice(-1) : stored.filter((performance) => performance.id.startsWith(id));
  if (matches.length === 1) return matches[0];
  const problem = matches.length
    ? `${matches.length} performances begin with "${id}"`
    : `There is no performance "${id}"`;
  throw new DescantError("not_found", `${problem}; "export --list" shows them all`);
}

function describe(performance: PerformanceView): string {
  const singers = performance.singers.map(({ name, total, scored }) => scored ? `${name} ${total}` : name).join(", ");
  return `${performance.id.slice(0, SHORT_ID)}  ${performanceName(performance)} (${performance.state})  ${singers}`;
}

/** Gives the folder that it wrote. */
async function writePerformance(performance: PerformanceView, folder: DataFolder, out: string): Promise<string> {
  const target = join(out, `${performanceName(performance)} ${performance.id.slice(0, SHORT_ID)}`);
  await Deno.mkdir(target, { recursive: true });
  await Deno.writeTextFile(join(target, "scores.csv"), scoresCsv([performance]));
  await Deno.writeTextFile(join(target, "scores.json"), scoresJson(performance));
  if (!isOver(performance.state)) {
    console.error(`"${performance.title}" has not ended, so this is what there is so far.`);
  }
  for (const singer of performance.singers.filter(({ recordingUrl }) => recordingUrl)) {
    const recording = folder.recording(performance.id, singer.index);
    if (existsSync(recording)) await Deno.copyFile(recording, join(target, recordingName(singer)));
    else console.error(`The recording of ${singer.name} is missing: "${recording}"`);
  }
  return target;
}
