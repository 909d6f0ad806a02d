import { signal } from "@preact/signals";
import type { SongView } from "../../../engine/party/views.ts";
import { api } from "../../shared/api.ts";
import { Playback, type Sounding } from "./playback.ts";
import type { StartPlan } from "./start_plan.ts";
import { Stream } from "./stream.ts";

export type BackingFault = "missing" | "unreadable" | "undecodable";

/** Beyond these a file is streamed: fetching a video whole would outlast the countdown, and an hour decodes to 1.4 GB. */
const MOST_DECODED = { videoBytes: 16 * 2 ** 20, lengthMs: 20 * 60_000 };

/** A song's audio, ready to be played from any place. */
export interface Track {
  /** Undefined for a stream that does not tell. */
  readonly lengthMs: number | undefined;
  play(output: AudioNode, plan: StartPlan): Sounding;
}

/** The audio of one song. Decoded, a song takes some 100 MB, so no more than one is held. */
export class Backing {
  readonly fault = signal<BackingFault | null>(null);
  readonly loading = signal(false);
  #held: { songId: string | null; version: number; track?: Track } | undefined;
  #holding = new AbortController();

  trackOf(songId: string): Track | undefined {
    return songId === this.#held?.songId ? this.#held.track : undefined;
  }

  /** Lets go of any other song or version and loads this one. Asking again for one that failed tries again. */
  async hold(songId: string | null, version: number, context: AudioContext): Promise<void> {
    if (songId === this.#held?.songId && version === this.#held.version && this.fault.peek() === null) return;
    this.#holding.abort();
    const { signal } = this.#holding = new AbortController();
    this.#held = { songId, version };
    this.fault.value = null;
    this.loading.value = songId !== null;
    if (songId === null) return;
    const loaded = await load(songId, context, signal).catch((): BackingFault => "unreadable");
    if (signal.aborted) return;
    this.loading.value = false;
    if (typeof loaded === "string") this.fault.value = loaded;
    else this.#held.track = loaded;
  }
}

async function load(songId: string, context: AudioContext, signal: AbortSignal): Promise<Track | BackingFault> {
  const { urls, lengthMs } = await api<SongView>("GET", `/songs/${songId}`);
  if (urls.audio === null) return "missing";
  const response = await fetch(urls.audio, { signal });
  if (!response.ok) return "unreadable";
  const isBigVideo = response.headers.get("content-type")?.startsWith("video/") &&
    Number(response.headers.get("content-length")) > MOST_DECODED.videoBytes;
  if (isBigVideo || lengthMs > MOST_DECODED.lengthMs) {
    await response.body?.cancel();
    return Stream.open(urls.audio, context, signal).catch(() => "undecodable");
  }
  return context.decodeAudioData(await response.arrayBuffer()).then(
    (buffer): Track => ({
      lengthMs: buffer.duration * 1000,
      play: (output, plan) => new Playback(output, buffer, plan),
    }),
    () => "undecodable",
  );
}
