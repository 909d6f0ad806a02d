import { DescantError } from "../errors.ts";
import { hostNowMs } from "../host_clock.ts";
import { MicHealth } from "../mics/mic_health.ts";
import type { MicChunk, MicInfo, MicSink } from "../mics/mic.ts";
import type { MicView } from "../party/views.ts";
import { isMeasured } from "../scoring/result.ts";
import type { Device, Devices } from "../store/devices.ts";
import type { TakeProgress } from "./scorer_messages.ts";

export interface Mic extends Omit<MicInfo, "guestId">, Omit<Device, "name"> {
  slot: number;
  /** The guest whose phone it is, or to whom the host has handed it. */
  guestId: string | null;
}

export interface RackListener {
  /** Also called when the host has changed it. */
  joined(mic: Mic): void;
  heard(mic: Mic, chunk: MicChunk): void;
  left(mic: Mic): void;
}

interface Channel {
  mic: Mic;
  health: MicHealth;
  /** Since when a song has been listening to it. */
  dueSinceMs: number | null;
  latest: TakeProgress | null;
}

/** The microphones that are connected, of every kind. */
export class MicRack implements MicSink {
  readonly #channels = new Map<string, Channel>();
  /** Who was handed which microphone, kept for when it reconnects. */
  readonly #holders = new Map<string, string | null>();

  constructor(private readonly devices: Devices, private readonly listener: RackListener) {}

  /** In the order of their slots. */
  all(): Mic[] {
    return [...this.#channels.values()].map(({ mic }) => mic).sort((a, b) => a.slot - b.slot);
  }

  find(micId: string): Mic | undefined {
    return this.#channels.get(micId)?.mic;
  }

  joined(info: MicInfo): void {
    const taken = new Set(this.all().filter(({ id }) => id !== info.id).map(({ slot }) => slot));
    let slot = this.#channels.get(info.id)?.mic.slot ?? 0;
    while (taken.has(slot)) slot++;
    const device = this.devices.get(info.deviceKey);
    const guestId = info.guestId ?? this.#holders.get(info.id) ?? null;
    const mic = { ...info, ...device, name: device.name ?? info.name, slot, guestId };
    this.#channels.set(info.id, { mic, health: new MicHealth(), dueSinceMs: null, latest: null });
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

  edit(
    micId: string,
    { guestId, ...change }: Partial<Pick<Mic, "name" | "givenDelayMs" | "difficulty" | "guestId">>,
  ): void {
    const mic = this.find(micId);
    if (!mic) throw new DescantError("not_found", `No microphone "${micId}" is connected`);
    if (mic.kind === "phone" && (guestId !== undefined || change.name !== undefined)) {
      throw new DescantError("invalid", "A guest's phone stays theirs, and goes by their name");
    }
    this.devices.update(mic.deviceKey, change);
    if (guestId !== undefined) this.#holders.set(micId, mic.guestId = guestId);
    this.listener.joined(Object.assign(mic, change));
  }

  renamePhone(guestId: string, name: string): void {
    for (const mic of this.all()) if (mic.kind === "phone" && mic.guestId === guestId) mic.name = name;
  }

  /** Takes back the microphones that a guest was handed. */
  release(guestId: string): void {
    for (const [micId, holder] of this.#holders) if (holder === guestId) this.#holders.delete(micId);
    for (const mic of this.all()) if (mic.kind !== "phone" && mic.guestId === guestId) mic.guestId = null;
  }

  /** Says which microphones a song is listening to. They should be sending. */
  expectAudio(micIds: string[]): void {
    for (const [id, channel] of this.#channels) {
      channel.dueSinceMs = micIds.includes(id) ? channel.dueSinceMs ?? hostNowMs() : null;
    }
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
      const { id, kind, name, slot, guestId, difficulty } = mic;
      const { latest, health, dueSinceMs } = this.#channels.get(id)!;
      const warning = health.warning(hostNowMs(), dueSinceMs) ?? (latest?.scoring?.drowned ? "drowned" : null);
      const loss = Math.round((latest?.loss ?? 0) * 1000) / 1000;
      return { id, kind, name, slot, guestId, difficulty, ...delayOf(mic, latest), loss, warning };
    });
  }
}

function delayOf(mic: Mic, latest: TakeProgress | null): Pick<MicView, "delayMs" | "delaySource"> {
  if (mic.givenDelayMs !== null) return { delayMs: mic.givenDelayMs, delaySource: "given" };
  const score = latest?.scoring?.score;
  if (score && isMeasured(score.delaySource)) return { delayMs: score.delayMs, delaySource: score.delaySource };
  return { delayMs: mic.measuredDelayMs, delaySource: mic.measuredDelayMs === null ? "assumed" : "remembered" };
}
