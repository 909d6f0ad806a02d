// Runs a Deno task for those who have only Node. Called straight from a script, npx would forget the folder in which
// the command was typed, from which relative paths count.

import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";

const config = fileURLToPath(new URL("deno.json", import.meta.url));
const deno = [process.env.npm_execpath, "exec", "--yes", "--prefix", process.cwd(), "--", "deno@2.9.6"];
// Ctrl-C reaches the task too, which is left to end in its own time.
process.on("SIGINT", () => {});
const { status } = spawnSync(process.execPath, [...deno, "task", "-q", "--config", config, ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
process.exit(status ?? 1);
