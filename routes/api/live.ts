import { type Context, Hono } from "hono";
import { streamSSE } from "hono/streaming";
import { z } from "zod";
import type { Host } from "../../engine/host.ts";
import { hostNowMs } from "../../engine/host_clock.ts";
import type { Page } from "../../engine/live/feed.ts";
import type { PageMessage } from "../../engine/party/live_messages.ts";
import { readQuery } from "../input.ts";
import { type AppEnv, guestOf, requireRights } from "../rights.ts";
import { upgrade } from "../websocket.ts";

/** A page this far behind is cut off. It reconnects and starts afresh, and the host's memory stays flat. */
const MAX_BUFFERED_BYTES = 4 << 20;
/** A position that is older, or from the future, comes from a page whose clock is not yet set. */
const MAX_POSITION_AGE_MS = 2000;
/** A page that only listens cannot ping, so it is sent a sign of life this often. */
const SIGN_OF_LIFE_MS = 2000;

const roleSchema = z.object({ role: z.enum(["stage", "console", "guest"]).default("console") });

const messageSchema: z.ZodType<PageMessage> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ping"), sentAtMs: z.number() }),
  z.object({ type: z.literal("canPlay"), canPlay: z.boolean() }),
  z.object({
    type: z.literal("position"),
    performanceId: z.string(),
    epoch: z.int(),
    songMs: z.number().min(0).max(86_400_000),
    audioMs: z.number().min(0).max(86_400_000).optional(),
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

/** The live feed, over a WebSocket or, for browsers that refuse one, as server-sent events. */
export function liveRoutes({ feed, director, store }: Host): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  const caller = (c: Context<AppEnv>): Pick<Page, "role" | "holder"> => {
    const { role } = readQuery(c, roleSchema);
    if (role === "guest") {
      store.guests.noteSeen(guestOf(c).id);
      return { role, holder: guestOf(c).id };
    }
    requireRights(c, role === "stage" ? "stage" : "host");
    return { role, holder: c.var.isHost ? "host" : "stage" };
  };

  app.get("/time", (c) => c.json({ hostMs: hostNowMs() }, 200, { "cache-control": "no-store" }));

  app.get("/live", (c) => {
    const who = caller(c), { socket, response } = upgrade(c.req.raw);
    const page: Page = {
      ...who,
      send(json: string): void {
        if (socket.readyState !== WebSocket.OPEN) return;
        if (socket.bufferedAmount > MAX_BUFFERED_BYTES) socket.close();
        else socket.send(json);
      },
      close: () => socket.close(),
    };
    socket.onopen = () => feed.connect(page, director.shown());
    socket.onmessage = ({ data }) => {
      const message = readMessage(data);
      if (message) feed.receive(page, message);
    };
    socket.onclose = () => feed.disconnect(page);
    return response;
  });

  app.get("/events", (c) => {
    const who = caller(c);
    return streamSSE(c, async (stream) => {
      const ended = Promise.withResolvers<void>();
      let written = Promise.resolve(), buffered = 0;
      const page: Page = {
        ...who,
        send(json: string): void {
          if ((buffered += json.length) > MAX_BUFFERED_BYTES) return stream.abort();
          written = written.then(() => stream.writeSSE({ data: json })).then(() => void (buffered -= json.length));
        },
        close: () => void written.then(ended.resolve),
      };
      const pulse = setInterval(() => feed.receive(page, { type: "ping", sentAtMs: -1 }), SIGN_OF_LIFE_MS);
      stream.onAbort(ended.resolve);
      feed.connect(page, director.shown());
      await ended.promise;
      clearInterval(pulse);
      feed.disconnect(page);
    });
  });
  return app;
}
