import { join } from "node:path";
import { DescantError } from "../errors.ts";
import { fileError } from "../files.ts";

/** Where the platform keeps an application's data for one user. */
export function defaultDataPath(
  os: string = Deno.build.os,
  variable: (name: string) => string | undefined = (name) => Deno.env.get(name) || undefined,
): string {
  const home = (): string => {
    const path = variable(os === "windows" ? "USERPROFILE" : "HOME");
    if (!path) throw new DescantError("usage", "There is no home folder to keep data in; name one with --data");
    return path;
  };
  if (os === "windows") return join(variable("LOCALAPPDATA") ?? join(home(), "AppData", "Local"), "Descant");
  if (os === "darwin") return join(home(), "Library", "Application Support", "Descant");
  return join(variable("XDG_DATA_HOME") ?? join(home(), ".local", "share"), "descant");
}

/** The layout of the folder that holds all that Descant stores. */
export class DataFolder {
  readonly database: string;
  readonly demoSongs: string;
  readonly medleys: string;
  readonly midiCache: string;
  readonly certificate: string;

  constructor(readonly path: string) {
    this.database = join(path, "descant.db");
    this.demoSongs = join(path, "demo-songs");
    this.medleys = join(path, "medleys");
    this.midiCache = join(path, "cache", "midi");
    this.certificate = join(path, "certificate.json");
  }

  recording(performanceId: string, singer: number): string {
    return join(this.path, "recordings", performanceId, `${singer}.wav`);
  }

  /** Makes the folder, and keeps other hosts out of it until the result is disposed of or the process ends. */
  claim(): Disposable {
    try {
      // The folder holds the host token and people's voices.
      Deno.mkdirSync(this.path, { recursive: true, mode: 0o700 });
      const lock = Deno.openSync(join(this.path, "host.lock"), { create: true, write: true });
      if (lock.tryLockSync(true)) return lock;
      lock.close();
    } catch (error) {
      throw fileError("use the data folder", this.path, error);
    }
    throw new DescantError(
      "conflict",
      `Another Descant is using "${this.path}"; stop it, or name a folder with --data`,
    );
  }
}
