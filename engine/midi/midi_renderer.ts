import { createHash } from "node:crypto";
import { join } from "node:path";
import { DescantError } from "../errors.ts";
import { fileError, readBytes } from "../files.ts";
import type { Song } from "../song/song.ts";
import { runJob } from "../worker_job.ts";
import { trimCache, useCached } from "./render_cache.ts";
import type { RenderJob } from "./render_job.ts";

export interface MidiRendererOptions {
  cacheFolder: string;
  /** The path of the SoundFont to use now, or null for the built-in sound. */
  soundfont: () => string | null;
  cacheBytes?: number;
}

/** A four-minute song takes 31 MB at each volume. */
const CACHE_BYTES = 600e6;
/** Raise it when the same file would sound different, so that nothing older is played. */
const SOUND_VERSION = 1;

/** A SoundFont can be a gigabyte, so it is known by its size and time. */
async function fontIdentity(path: string | null): Promise<string> {
  if (path === null) return "built in";
  try {
    const { isFile, size, mtime } = await Deno.stat(path);
    if (!isFile) throw new Error("it is not a file");
    return `${path} ${size} ${Number(mtime)}`;
  } catch (error) {
    throw fileError("use the SoundFont", path, error);
  }
}

/** Makes the backings of MIDI songs, one at a time, each in a worker that takes its memory with it when it ends. */
export class MidiRenderer {
  readonly #options: MidiRendererOptions;
  readonly #pending = new Map<string, Promise<string>>();
  readonly #closing = new AbortController();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: MidiRendererOptions) {
    this.#options = options;
  }

  /** Gives the path of a stereo WAV that starts at song time 0. The volume is a share of the melody's amplitude. */
  async render({ title, synthesised }: Song, melodyVolume: number): Promise<string> {
    if (!synthesised) throw new DescantError("invalid", `Cannot synthesise "${title}": it is not a MIDI song`);
    if (!(melodyVolume >= 0 && melodyVolume <= 1)) {
      throw new DescantError("invalid", `The melody's volume must be from 0 to 1, not ${melodyVolume}`);
    }
    const { cacheFolder } = this.#options, soundfont = this.#options.soundfont(), source = synthesised.path;
    const [bytes, font] = await Promise.all([readBytes(source), fontIdentity(soundfont)]);
    const key = createHash("sha256").update(`${SOUND_VERSION} ${font}\n`).update(bytes).digest("hex").slice(0, 32);
    const hasMelody = synthesised.melodyChannels.length > 0, percent = Math.round(melodyVolume * 100);
    const [backing, full, wanted] = [0, 100, percent]
      .map((level) => join(cacheFolder, `midi-${key}-${hasMelody ? level : 100}.wav`));
    if (await useCached(wanted)) return wanted;

    const shared = this.#pending.get(wanted);
    if (shared) return shared;
    const draft = join(cacheFolder, `midi-${crypto.randomUUID()}.draft`);
    const job = { bytes, source, soundfont, volume: percent / 100, backing, full, wanted, draft };
    const made = this.#queue.then(() => this.#make(job)).finally(() => this.#pending.delete(wanted));
    this.#pending.set(wanted, made);
    this.#queue = made.catch(() => {});
    return made;
  }

  /** Fails whatever is being made or waiting. */
  async close(): Promise<void> {
    this.#closing.abort();
    await this.#queue;
  }

  async #make(job: RenderJob): Promise<string> {
    const { cacheFolder, cacheBytes = CACHE_BYTES } = this.#options;
    if (await useCached(job.wanted)) return job.wanted;
    await Deno.mkdir(cacheFolder, { recursive: true })
      .catch((error) => Promise.reject(fileError("create", cacheFolder, error)));
    await runJob("midi.ts", job, { failing: `Cannot synthesise "${job.source}"`, signal: this.#closing.signal })
      .finally(() => Deno.remove(job.draft).catch(() => {}));
    await trimCache(cacheFolder, cacheBytes, [job.backing, job.full, job.wanted]);
    return job.wanted;
  }
}
