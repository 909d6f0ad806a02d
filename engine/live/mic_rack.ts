import { DescantError } from "../errors.ts";
import { hostNowMs } from "../host_clock.ts";
import { MicHealth } from "../mics/mic_health.ts";
import type { MicChunk, MicInfo, MicSink } from "../mics/mic.ts";
import type { MicView } from "../party/views.ts";
import { isMeasured } from "../scoring/result.ts";
import type { Device, Devices } from "../store/devices.ts";
import type { TakeProgress } from "./scorer_messages.ts";

export interface Mic extends MicInfo, Omit<Device, "name"> {
  slot: number;
}

export interface RackListener {
  joined(mic: Mic): void;
  heard(mic: Mic, chunk: MicChunk): void;
  left(mic: Mic): void;
  /** The host renamed it, or set its delay. */
  edited(mic: Mic): void;
}

interface Channel {
  mic: Mic;
  health: MicHealth;
  joinedAtMs: number;
  latest: TakeProgress | null;
}

/** The microphones that are connected, of every kind. */
export class MicRack implements MicSink {
  readonly #channels = new Map<string, Channel>();
  #songSinceMs: number | null = null;

  constructor(private readonly devices: Devices, private readonly listener: RackListener) {}

  /** In the order of their slots. */
  all(): Mic[] {
    return [...this.#channels.values()].map(({ mic }) => mic).sort((a, b) => a.slot - b.slot);
  }

  joined(info: MicInfo): void {
    const taken = new Set(this.all().filter(({ id }) => id !== info.id).map(({ slot }) => slot));
    let slot = this.#channels.get(info.id)?.mic.slot ?? 0;
    while (taken.has(slot)) slot++;
    const device = this.devices.get(info.deviceKey);
    const mic = { ...info, ...device, name: device.name ?? info.name, slot };
    this.#channels.set(info.id, { mic, health: new MicHealth(), joinedAtMs: hostNowMs(), latest: null });
    this.listener.joined(mic);
  }

  heard(micId: string, chunk: MicChunk): void {
    const channel = this.#channels.get(micId);
    if (!channel) return;
    channel.health.hear(chunk.samples, chunk.arrivedAtMs);
    this.listener.heard(channel.mic, chunk);
  }

  left(micId: string): void {
    const channel = this.#channels.get(micId);
    this.#channels.delete(micId);
    if (channel) this.listener.left(channel.mic);
  }

  edit(micId: string, change: { name?: string; givenDelayMs?: number | null }): void {
    const mic = this.#channels.get(micId)?.mic;
    if (!mic) throw new DescantError("not_found", `No microphone "${micId}" is connected`);
    this.devices.update(mic.deviceKey, change);
    this.listener.edited(Object.assign(mic, change));
  }

  /** Says when a song begins and ends: in between, every microphone should be sending. */
  expectAudio(expected: boolean): void {
    this.#songSinceMs = expected ? hostNowMs() : null;
  }

  /** Takes note of how a microphone is faring in a song. */
  note(micId: string, progress: TakeProgress): void {
    const channel = this.#channels.get(micId);
    if (channel) channel.latest = progress;
  }

  rememberDelay(mic: Mic, measuredDelayMs: number): void {
    this.devices.update(mic.deviceKey, { measuredDelayMs });
    const connected = this.#channels.get(mic.id)?.mic;
    if (connected) connected.measuredDelayMs = measuredDelayMs;
  }

  /** Each microphone's peak since the last call, from 0 to 1. */
  takeLevels(): Record<string, number> {
    return Object.fromEntries([...this.#channels].map(([id, { health }]) => [id, health.takePeak()]));
  }

  views(): MicView[] {
    return this.all().map((mic) => {
      const { id, kind, name, slot } = mic;
      const { latest, health, joinedAtMs } = this.#channels.get(id)!;
      const dueSinceMs = this.#songSinceMs && Math.max(this.#songSinceMs, joinedAtMs);
      const warning = health.warning(hostNowMs(), dueSinceMs) ?? (latest?.drowned ? "drowned" : null);
      const loss = Math.round((latest?.loss ?? 0) * 1000) / 1000;
      return { id, kind, name, slot, ...delayOf(mic, latest), loss, warning };
    });
  }
}

function delayOf(mic: Mic, latest: TakeProgress | null): Pick<MicView, "delayMs" | "delaySource"> {
  if (mic.givenDelayMs !== null) return { delayMs: mic.givenDelayMs, delaySource: "given" };
  if (latest && isMeasured(latest.score.delaySource)) {
    return { delayMs: latest.score.delayMs, delaySource: latest.score.delaySource };
  }
  return { delayMs: mic.measuredDelayMs, delaySource: mic.measuredDelayMs === null ? "assumed" : "remembered" };
}
