import { DescantError, messageOf } from "../engine/errors.ts";
import { importLater } from "../engine/import_later.ts";
import { Args, type Command, variableFor } from "./command.ts";

/** Each is the file of its name, loaded on demand, so that a quick command does not pay for the host's start-up. */
const COMMANDS: Record<string, string> = {
  start: "Host a party",
  simulate: "Sing a recording into a party, as a SingStar phone",
  export: "Write out stored recordings and scores",
  scan: "Bring the index of song folders up to date",
  doctor: "List what is wrong, and how to put it right",
  inspect: "Show how a song file is read",
  convert: "Write a song in another format",
  score: "Score recordings against a song",
  pitch: "Print the pitch of a recording, every 10 ms",
};

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function overview(): string {
  const commands = table(Object.entries(COMMANDS));
  return `Usage: deno task cli COMMAND [--help]\n\n${commands}`;
}

function help(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { value, multiple, help }]) => [
    `--${flag}${value ? ` ${value}` : ""}${multiple ? "…" : ""}`,
    help,
  ]);
  return [
    `${COMMANDS[name]}.`,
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
    const { command } = await importLater<{ command: Command }>(`./${name}.ts`, import.meta.url);
    if (argv.includes("--help") || argv.includes("-h")) console.log(help(name, command));
    else await command.run(new Args(command, argv));
    return 0;
  } catch (error) {
    const misused = error instanceof DescantError && error.code === "usage";
    console.error(misused ? `${messageOf(error)} (see "${name} --help")` : messageOf(error));
    return misused ? 2 : 1;
  }
}
