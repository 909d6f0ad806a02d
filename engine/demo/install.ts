import { join } from "node:path";
import { fileError } from "../files.ts";
import { runJob } from "../worker_job.ts";
import { FILES } from "./chart.ts";
import type { DemoSong } from "./demo_song.ts";
import type { SongFiles } from "./render.ts";
import { DEMO_SONGS } from "./songs.ts";

/** Written last, so a folder that was left half made is made again. */
const VERSION_FILE = ".version";

async function isInstalled(folder: string, { version }: DemoSong): Promise<boolean> {
  try {
    await Promise.all(Object.values(FILES).map((name) => Deno.stat(join(folder, name))));
    return await Deno.readTextFile(join(folder, VERSION_FILE)) === String(version);
  } catch {
    return false;
  }
}

/** No reader ever sees part of a file. The name is hidden, so a scan passes over it. */
async function writeWhole(folder: string, name: string, bytes: Uint8Array): Promise<void> {
  const draft = join(folder, `.draft-${crypto.randomUUID()}`);
  try {
    await Deno.writeFile(draft, bytes);
    await Deno.rename(draft, join(folder, name));
  } catch (error) {
    await Deno.remove(draft).catch(() => {});
    throw fileError("write", join(folder, name), error);
  }
}

async function install(folder: string, song: DemoSong): Promise<void> {
  if (await isInstalled(folder, song)) return;
  await Deno.mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError("create", folder, error)));
  const files = await runJob<SongFiles>("demo.ts", song.title, {
    failing: `Cannot make the demo song "${song.title}"`,
  });
  for (const [name, bytes] of files) await writeWhole(folder, name, bytes);
  await writeWhole(folder, VERSION_FILE, new TextEncoder().encode(String(song.version)));
}

/** Makes each demo song that is missing from the folder, or out of date, as an UltraStar folder of its own. */
export async function installDemoSongs(folder: string): Promise<void> {
  const installs = DEMO_SONGS.map((song) => install(join(folder, `${song.artist} - ${song.title}`), song));
  // One failure must not leave the others still writing.
  await Promise.allSettled(installs);
  await Promise.all(installs);
}
