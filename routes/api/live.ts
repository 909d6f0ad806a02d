import { z } from "zod";
import type { Feed, Page } from "../../engine/live/feed.ts";
import { hostNowMs } from "../../engine/host_clock.ts";
import type { LiveRole, PageMessage } from "../../engine/party/live_messages.ts";
import { upgrade } from "../websocket.ts";

/** A page this far behind is cut off. It reconnects and starts afresh, and the host's memory stays flat. */
const MAX_BUFFERED_BYTES = 4 << 20;
/** A position that is older, or from the future, comes from a page whose clock is not yet set. */
const MAX_POSITION_AGE_MS = 2000;

const messageSchema: z.ZodType<PageMessage> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ping"), sentAtMs: z.number() }),
  z.object({ type: z.literal("canPlay"), canPlay: z.boolean() }),
  z.object({
    type: z.literal("position"),
    performanceId: z.string(),
    epoch: z.int(),
    songMs: z.number().min(0).max(86_400_000),
    hostMs: z.number().refine((hostMs) => Math.abs(hostMs - hostNowMs()) < MAX_POSITION_AGE_MS),
  }),
]);

function readMessage(data: string): PageMessage | undefined {
  try {
    return messageSchema.parse(JSON.parse(data));
  } catch {
    return undefined;
  }
}

export function liveSocket(request: Request, role: LiveRole, feed: Feed): Response {
  const { socket, response } = upgrade(request);
  const page: Page = {
    role,
    send(json: string): void {
      if (socket.readyState !== WebSocket.OPEN) return;
      if (socket.bufferedAmount > MAX_BUFFERED_BYTES) socket.close();
      else socket.send(json);
    },
  };
  socket.onopen = () => feed.connect(page);
  socket.onmessage = ({ data }) => {
    const message = readMessage(data);
    if (message) feed.receive(page, message);
  };
  socket.onclose = () => feed.disconnect(page);
  return response;
}
