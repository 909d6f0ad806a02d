import { fileError } from "../../files.ts";
import type { Database } from "../../store/database.ts";
import { isWithin } from "../disk_view.ts";

/** A song folder. */
export interface Root {
  /** As it was given. */
  path: string;
  real: string;
  available: boolean;
  /** Whether a scan of it has ever been finished. */
  scanned: boolean;
}

async function look(path: string): Promise<{ real: string; device: number; empty: boolean }> {
  const real = await Deno.realPath(path);
  const { dev: device } = await Deno.stat(real);
  for await (const _ of Deno.readDir(real)) return { real, device, empty: false };
  return { real, device, empty: true };
}

/** Looks at a song folder and remembers it. One that cannot be opened is unplugged if it is known, or else an error. */
export async function checkRoot(db: Database, path: string): Promise<Root> {
  const found = await look(path).catch((error) => fileError("open the song folder", path, error));
  const known = db.get<{ real: string; device: number; scanned: number }>("SELECT * FROM roots WHERE path = ?", path);
  // A drive that is taken away may leave behind the empty folder that it was mounted on.
  if (found instanceof Error || (known && found.empty && found.device !== known.device)) {
    if (!known) throw found;
    return { path, real: known.real, available: false, scanned: known.scanned === 1 };
  }
  const { real, device } = found;
  if (known?.real !== real || known.device !== device) {
    db.run(
      `INSERT INTO roots (path, real, device) VALUES (?1, ?2, ?3)
       ON CONFLICT DO UPDATE SET scanned = scanned AND real = ?2, real = ?2, device = ?3`,
      path,
      real,
      device,
    );
  }
  return { path, real, available: true, scanned: known?.scanned === 1 && known.real === real };
}

/** The folders that were added in the console. */
export function keptRoots(db: Database): string[] {
  return db.all<{ path: string }>("SELECT path FROM roots WHERE kept ORDER BY path").map(({ path }) => path);
}

/** Those of the folders that lie in no other. */
export function outermost(folders: string[]): string[] {
  const distinct = [...new Set(folders)];
  return distinct.filter((folder) => !distinct.some((other) => other !== folder && isWithin(other, folder)));
}

export function availablePaths(roots: Root[]): string[] {
  return roots.filter(({ available }) => available).map(({ real }) => real);
}
