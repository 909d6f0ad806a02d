import { DescantError } from "../../errors.ts";
import type { MicSink } from "../mic.ts";
import type { BindFailure, NetworkEvent, NetworkOrder, NetworkSettings, SingStarPorts } from "./worker_messages.ts";

export interface SingStarOptions extends NetworkSettings {
  sink: MicSink;
}

/** A worker that has not closed by then never will. */
const CLOSE_LIMIT_MS = 3000;

/** The main thread's handle on the worker that speaks to SingStar Mic apps. */
export class SingStarService {
  ports: SingStarPorts = { discovery: null, mic: null };
  failures: BindFailure[] = [];
  /** On both ports. */
  malformedPackets = 0;
  /** The addresses of the phones that have been let in. */
  readonly admitted: Set<string> = new Set();
  readonly #worker = new Worker(new URL("../../../workers/singstar.ts", import.meta.url), { type: "module" });
  readonly #options: SingStarOptions;
  readonly #started = Promise.withResolvers<void>();
  readonly #closed = Promise.withResolvers<void>();
  #running = false;
  #closing: Promise<void> | undefined;

  private constructor(options: SingStarOptions) {
    this.#options = options;
    this.#worker.onmessage = ({ data }: MessageEvent<NetworkEvent[]>) => data.forEach((event) => this.#handle(event));
    this.#worker.onerror = (event) => {
      // Left alone, the error would end the whole party.
      event.preventDefault();
      const message = `The SingStar service failed: ${event.message}`;
      if (this.#running) console.error(message);
      this.#started.reject(new DescantError("unavailable", message));
    };
  }

  /** A port that cannot be bound is listed in `failures`, and the other still runs. */
  static async start(options: SingStarOptions): Promise<SingStarService> {
    const service = new SingStarService(options);
    const { bind, discoveryPort, micPort, name, hostId, code } = options;
    service.#order({ type: "start", settings: { bind, discoveryPort, micPort, name, hostId, code } });
    await service.#started.promise;
    return service;
  }

  /** Starts or stops the phones' audio. Each start after a stop begins new streams. */
  setPerforming(on: boolean): void {
    this.#order({ type: "performing", on });
  }

  setCurrentSong(entryId: number | null): void {
    this.#order({ type: "currentSong", entryId });
  }

  setCode(code: string | null): void {
    this.#order({ type: "code", code });
  }

  refreshPlaylist(): void {
    this.#order({ type: "refreshPlaylist" });
  }

  refreshCatalogue(): void {
    this.#order({ type: "refreshCatalogue" });
  }

  /** Tells the phones, takes them out of the sink and frees the ports. */
  close(): Promise<void> {
    return this.#closing ??= this.#close();
  }

  async #close(): Promise<void> {
    this.#order({ type: "close" });
    const limit = setTimeout(this.#closed.resolve, CLOSE_LIMIT_MS);
    await this.#closed.promise;
    clearTimeout(limit);
    this.#worker.terminate();
  }

  #order(order: NetworkOrder): void {
    if (!this.#closing) this.#worker.postMessage(order);
  }

  #handle(event: NetworkEvent): void {
    const { sink } = this.#options;
    switch (event.type) {
      case "heard":
        return sink.heard(event.micId, event.chunk);
      case "joined":
        return sink.joined(event.mic);
      case "left":
        return sink.left(event.micId);
      case "malformed":
        return void (this.malformedPackets = event.total);
      case "admitted":
        return void this.admitted.add(event.address);
      case "started":
        [this.ports, this.failures, this.#running] = [event.ports, event.failures, true];
        return this.#started.resolve();
      case "closed":
        return this.#closed.resolve();
    }
  }
}
