import { signal } from "@preact/signals";
import type { SongView } from "../../../engine/party/views.ts";
import { api } from "../../shared/api.ts";

export type BackingFault = "missing" | "unreadable" | "undecodable";

/** The decoded audio of one song. Decoded, a song takes some 100 MB, so no more than one is held. */
export class Backing {
  readonly fault = signal<BackingFault | null>(null);
  #songId: string | null = null;
  #buffer: AudioBuffer | null = null;
  #loading = new AbortController();

  bufferOf(songId: string): AudioBuffer | null {
    return songId === this.#songId ? this.#buffer : null;
  }

  /** Lets go of any other song and loads this one. Asking again for one that failed tries again. */
  async hold(songId: string | null, context: BaseAudioContext): Promise<void> {
    if (songId === this.#songId && this.fault.peek() === null) return;
    this.#loading.abort();
    const { signal } = this.#loading = new AbortController();
    this.#songId = songId;
    this.#buffer = null;
    this.fault.value = null;
    if (songId === null) return;
    const loaded = await load(songId, context, signal).catch((): BackingFault => "unreadable");
    if (signal.aborted) return;
    if (typeof loaded === "string") this.fault.value = loaded;
    else this.#buffer = loaded;
  }
}

async function load(
  songId: string,
  context: BaseAudioContext,
  signal: AbortSignal,
): Promise<AudioBuffer | BackingFault> {
  const { urls } = await api<SongView>("GET", `/songs/${songId}`);
  if (urls.audio === null) return "missing";
  const response = await fetch(urls.audio, { signal });
  if (!response.ok) return "unreadable";
  return context.decodeAudioData(await response.arrayBuffer()).catch(() => "undecodable");
}
