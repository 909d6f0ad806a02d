import { DescantError, messageOf } from "../engine/errors.ts";
import { Args, type Command, variableFor } from "./command.ts";

interface Listed {
  summary: string;
  /** Loaded on demand, so that a quick command does not pay for the host's start-up. */
  load(): Promise<{ command: Command }>;
}

const COMMANDS: Record<string, Listed> = {
  start: { summary: "Host a party", load: () => import("./start.ts") },
  simulate: { summary: "Sing a recording into a party, as a SingStar phone", load: () => import("./simulate.ts") },
  export: { summary: "Write out stored recordings and scores", load: () => import("./export.ts") },
  scan: { summary: "Bring the index of song folders up to date", load: () => import("./scan.ts") },
  doctor: { summary: "List what is wrong, and how to put it right", load: () => import("./doctor.ts") },
  inspect: { summary: "Show how a song file is read", load: () => import("./inspect.ts") },
  convert: { summary: "Write a song in another format", load: () => import("./convert.ts") },
  score: { summary: "Score recordings against a song", load: () => import("./score.ts") },
  pitch: { summary: "Print the pitch of a recording, every 10 ms", load: () => import("./pitch.ts") },
};

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function overview(): string {
  const commands = table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]));
  return `Usage: deno task cli COMMAND [--help]\n\n${commands}`;
}

function help(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { value, multiple, help }]) => [
    `--${flag}${value ? ` ${value}` : ""}${multiple ? "…" : ""}`,
    help,
  ]);
  return [
    `${COMMANDS[name].summary}.`,
    `Usage: deno task cli ${[name, command.operands, "[flags]"].filter(Boolean).join(" ")}`,
    table(flags),
    ...(command.readsEnvironment ? [`Each flag has a variable too: --data is ${variableFor("data")}.`] : []),
    `Example: deno task cli ${command.example}`,
  ].join("\n\n");
}

/** Runs a command line and gives its exit status: 0 for success, 1 for a failure, 2 for wrong usage. */
export async function run([name, ...argv]: string[]): Promise<number> {
  if (name === "--help" || name === "-h" || name === "help") {
    console.log(overview());
    return 0;
  }
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    console.error(name === undefined ? overview() : `There is no command "${name}".\n\n${overview()}`);
    return 2;
  }
  try {
    const { command } = await COMMANDS[name].load();
    if (argv.includes("--help") || argv.includes("-h")) console.log(help(name, command));
    else await command.run(new Args(command, argv));
    return 0;
  } catch (error) {
    const misused = error instanceof DescantError && error.code === "usage";
    console.error(misused ? `${messageOf(error)} (see "${name} --help")` : messageOf(error));
    return misused ? 2 : 1;
  }
}
