import { DISCOVERY_PORT } from "./packets.ts";

const SEARCH = "SRCH * HTTP/1.1";
/** Keeps the reply within one frame on any network. */
const MAX_VALUE_CHARACTERS = 128;

export function isSearch(datagram: Uint8Array): boolean {
  return String.fromCharCode(...datagram.subarray(0, SEARCH.length)) === SEARCH;
}

/** The answer to a search. The app is strict about its case, spacing and bare line feeds. */
export function discoveryReply(host: { name: string; hostId: string }): Uint8Array {
  const lines = [
    "HTTP/1.1 300 OK",
    `host-name:${headerValue(host.name)}`,
    "host-type:mic",
    `host-request-port:${DISCOVERY_PORT}`,
    `host-id:${headerValue(host.hostId)}`,
  ];
  return new TextEncoder().encode(lines.map((line) => `${line}\n`).join(""));
}

/** One line, so that a party's name cannot add headers of its own. */
function headerValue(text: string): string {
  return [...text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim()].slice(0, MAX_VALUE_CHARACTERS).join("");
}
