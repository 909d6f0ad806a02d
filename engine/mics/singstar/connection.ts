import type { MicInfo } from "../mic.ts";
import type { AudioPlacer } from "./audio_placer.ts";
import type { Inbox } from "./inbox.ts";
import type { Endpoint, Link } from "./link.ts";

/** All that the host knows of one phone. */
export interface Connection {
  readonly phone: Endpoint;
  readonly link: Link;
  readonly inbox: Inbox;
  readonly placer: AudioPlacer;
  /** `leaving` has been told why, and is kept only until it acknowledges that. */
  stage: "arriving" | "challenged" | "refusedCode" | "admitted" | "leaving";
  /** The sequence number and time of its latest CONNECT. */
  connectSequence: number;
  connectedAtMs: number;
  screen: number;
  slot: number | null;
}

/** Every app gives the same UUID, so phones are told apart by where they send from. */
export function micId({ address, port }: Endpoint): string {
  return `${deviceKey(address)}-${port}`;
}

export function micInfo(phone: Endpoint, slot: number): MicInfo {
  return { id: micId(phone), deviceKey: deviceKey(phone.address), kind: "singstar", name: `Phone ${slot + 1}` };
}

function deviceKey(address: string): string {
  // A socket on both IP versions shows IPv4 addresses with this prefix.
  return `singstar-${address.replace(/^::ffff:/, "").replace(/\W/g, "-")}`;
}
