import { dirname, join } from "node:path";
import { chart } from "../song/samples.ts";

export function chartWith(headers: string): string {
  return chart(`${headers}\n: 0 4 0 Let\n: 6 4 2  go\nE\n`);
}

/** A temporary folder holding these files, removed at the end of the `using` block. */
export function songFolder(files: Record<string, string | Uint8Array | { link: string }>) {
  const root = Deno.realPathSync(Deno.makeTempDirSync());
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else if (content instanceof Uint8Array) Deno.writeFileSync(path, content);
    else Deno.symlinkSync(content.link, path);
  }
  return {
    path: (name = "") => join(root, name),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}
