import { EventEmitter } from "node:events";
import { importLater } from "../import_later.ts";
import type { LibraryStatus, Songs, SongSummary } from "../library/library.ts";
import { StoredLibrary } from "../library/stored_library.ts";
import { Medleys } from "../medley/medleys.ts";
import type { Band } from "../midi/band.ts";
import type { Song } from "../song/song.ts";
import type { DataFolder } from "../store/data_folder.ts";

type Events = EventEmitter<{ change: []; progress: [LibraryStatus] }>;

/** All that can be sung: the library's songs, and medleys of them. */
export class SongBook implements Songs, AsyncDisposable {
  readonly medleys: Medleys;
  /** Raised whenever songs, folders or problems may have changed. */
  version = 0;

  /** While there is no folder, here or added in the console, the demo songs stand in. */
  static async open(folder: DataFolder, folders: string[], band: Band): Promise<SongBook> {
    const events: Events = new EventEmitter();
    const library = await StoredLibrary.open({
      dataFolder: folder.path,
      folders,
      async fallback(): Promise<string> {
        const demo = await importLater<typeof import("../demo/install.ts")>("../demo/install.ts", import.meta.url);
        await demo.installDemoSongs(folder.demoSongs);
        return folder.demoSongs;
      },
      render: (song) => band.render(song),
      onChange: () => events.emit("change"),
      onProgress: (status) => events.emit("progress", status),
    });
    return new SongBook(folder, library, events);
  }

  private constructor(folder: DataFolder, readonly library: StoredLibrary, readonly events: Events) {
    this.medleys = new Medleys({ folder: folder.medleys, library });
    events.on("change", () => this.version++);
  }

  find(id: string): SongSummary | undefined {
    return this.#holder(id).find(id);
  }

  load(id: string): Promise<Song> {
    return this.#holder(id).load(id);
  }

  prepare(id: string): Promise<Song> {
    return this.#holder(id).prepare(id);
  }

  [Symbol.asyncDispose](): Promise<void> {
    this.medleys.close();
    return this.library[Symbol.asyncDispose]();
  }

  #holder(id: string): Songs {
    return this.medleys.has(id) ? this.medleys : this.library;
  }
}
