import { DescantError } from "../engine/errors.ts";

/** A client that answers no ping for this long is gone. */
const IDLE_SECONDS = 10;

export function upgrade(request: Request): Deno.WebSocketUpgrade {
  try {
    return Deno.upgradeWebSocket(request, { idleTimeout: IDLE_SECONDS });
  } catch (cause) {
    throw new DescantError("invalid", "Connect to this route with a WebSocket", { cause });
  }
}
