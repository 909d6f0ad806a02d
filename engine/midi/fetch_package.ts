import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

/**
 * Has Deno unpack an npm package inside an empty folder, and gives the package's path. So it comes through the user's
 * own registry, proxy and certificates, and none of it is run. Importing it here would add it to the project's lock.
 */
export async function fetchPackage(
  name: string,
  version: string,
  folder: string,
  signal: AbortSignal,
): Promise<string> {
  // A configuration of its own stops Deno from taking a project above the folder for its home.
  await Deno.writeTextFile(join(folder, "deno.json"), JSON.stringify({ nodeModulesDir: "auto", lock: false }));
  const mayRunSelf = Deno.permissions.querySync({ name: "run", command: Deno.execPath() }).state === "granted";
  signal.throwIfAborted();
  const { success, stderr } = await new Deno.Command(mayRunSelf ? Deno.execPath() : "deno", {
    args: ["cache", "--quiet", "--config", "deno.json", `npm:${name}@${version}`],
    cwd: folder,
    env: { DENO_DIR: join(folder, "cache"), DENO_NO_UPDATE_CHECK: "1" },
    stdin: "null",
    signal,
  }).output();
  if (success) return join(folder, "node_modules", name);
  const said = stripVTControlCharacters(new TextDecoder().decode(stderr)).trim().split("\n");
  // The last line has the first cause. A registry's address may hold a password.
  throw new Error(said[said.length - 1].replace(/^\s*(error|\d+):\s*/, "").replace(/\/\/[^/\s]*@/g, "//"));
}
