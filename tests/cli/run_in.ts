import { fileURLToPath } from "node:url";

/** Runs a command with its real permissions, as if typed in this folder. */
export async function runIn(typedIn: string, ...args: string[]) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-q", "-P=app", "main.ts", ...args],
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { INIT_CWD: typedIn },
  }).output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}
