import type { Song } from "../song/song.ts";
import type { DataFolder } from "../store/data_folder.ts";
import { MidiRenderer } from "./midi_renderer.ts";
import { SoundfontStore } from "./soundfont.ts";

/** Plays the party's MIDI songs. Its sound changes only between songs, as the stage and scoring must hear the same. */
export class Band implements AsyncDisposable {
  readonly soundfonts: SoundfontStore;
  /** Raised when its sound changes, which makes stale whatever was made ready before. */
  version = 0;
  readonly #renderer: MidiRenderer;
  #sound: { soundfont: string | null; melodyVolume: number };

  constructor(folder: DataFolder, givenSoundfont: string | null, melodyVolume: number) {
    this.soundfonts = new SoundfontStore({ folder: folder.path, given: givenSoundfont });
    this.#sound = { soundfont: this.soundfonts.path(), melodyVolume };
    this.#renderer = new MidiRenderer({ cacheFolder: folder.midiCache, soundfont: () => this.#sound.soundfont });
  }

  /** Takes up a new volume, and a SoundFont that has been downloaded. True if its sound is now another. */
  retune(melodyVolume: number): boolean {
    const soundfont = this.soundfonts.path();
    if (soundfont === this.#sound.soundfont && melodyVolume === this.#sound.melodyVolume) return false;
    this.#sound = { soundfont, melodyVolume };
    this.version++;
    return true;
  }

  /** The song with its backing as its audio. */
  async render(song: Song): Promise<Song> {
    return { ...song, media: { ...song.media, audio: await this.#renderer.render(song, this.#sound.melodyVolume) } };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([this.#renderer.close(), this.soundfonts.close()]);
  }
}
