/** What the main thread and the network worker say to each other. */
import type { MicChunk, MicInfo } from "../mic.ts";

export interface NetworkSettings {
  bind: string;
  /** 0 picks a free port. */
  discoveryPort: number;
  micPort: number;
  name: string;
  hostId: string;
  code: string | null;
}

/** Null for a service whose port could not be bound. */
export interface SingStarPorts {
  discovery: number | null;
  mic: number | null;
}

export interface BindFailure {
  service: "discovery" | "mic";
  port: number;
  message: string;
  inUse: boolean;
}

export type NetworkOrder =
  | { type: "start"; settings: NetworkSettings }
  | { type: "performing"; on: boolean }
  | { type: "currentSong"; entryId: number | null }
  | { type: "code"; code: string | null }
  | { type: "refreshPlaylist" }
  | { type: "refreshCatalogue" }
  | { type: "close" };

/** The worker posts these in batches, in the order that they happened. */
export type NetworkEvent =
  | { type: "started"; ports: SingStarPorts; failures: BindFailure[] }
  | { type: "admitted"; address: string }
  | { type: "joined"; mic: MicInfo }
  | { type: "heard"; micId: string; chunk: MicChunk }
  | { type: "left"; micId: string }
  | { type: "malformed"; total: number }
  | { type: "closed" };
