import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { z } from "zod";
import { DescantError } from "../../engine/errors.ts";
import { decodeBatch, MAX_BATCH_BYTES } from "../../engine/mics/browser/batch.ts";
import { REPLACED } from "../../engine/mics/browser/identity.ts";
import { Phones, type Sender } from "../../engine/mics/browser/phones.ts";
import type { MicSink } from "../../engine/mics/mic.ts";
import { readQuery } from "../input.ts";
import type { AppEnv } from "../rights.ts";
import { upgrade } from "../websocket.ts";

/** The close code for a message that is not a batch. */
const MALFORMED = 4000;
const NOT_A_BATCH = "That is not a batch of audio frames";
const TAKEN_OVER = "Another page has taken over this microphone";

const senderSchema = z.object({ page: z.coerce.number().int().min(0).default(0) });

const limitBody = bodyLimit({
  maxSize: MAX_BATCH_BYTES,
  onError: () => {
    throw new DescantError("too_large", `A batch of audio may hold at most ${MAX_BATCH_BYTES} bytes`);
  },
});

function senderOf(c: Context<AppEnv>): Sender {
  if (!c.var.guest) throw new DescantError("unauthorized", "Join the party first");
  return { guest: c.var.guest, ...readQuery(c, senderSchema) };
}

/**
 * A guest's phone as a microphone. It sends a batch and waits for the acknowledgement: a message on its WebSocket, or
 * the 204 of a POST. The first batch switches the microphone on, and DELETE switches it off.
 */
export function phoneMicRoutes(sink: MicSink): { app: Hono<AppEnv>; drop(guestId: string): void; close(): void } {
  const phones = new Phones(sink);
  const guestIds = new Map<WebSocket, string>();
  const app = new Hono<AppEnv>();

  app.get("/", (c) => {
    const sender = senderOf(c);
    const { socket, response } = upgrade(c.req.raw);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => guestIds.set(socket, sender.guest.id);
    socket.onclose = () => guestIds.delete(socket);
    socket.onmessage = ({ data }) => {
      if (socket.readyState !== WebSocket.OPEN) return;
      const frames = data instanceof ArrayBuffer && data.byteLength <= MAX_BATCH_BYTES && decodeBatch(data);
      if (!frames) socket.close(MALFORMED, NOT_A_BATCH);
      else if (phones.take(sender, frames)) socket.send("taken");
      else socket.close(REPLACED, TAKEN_OVER);
    };
    return response;
  });

  app.post("/", limitBody, async (c) => {
    const sender = senderOf(c);
    const frames = decodeBatch(await c.req.arrayBuffer());
    if (!frames) throw new DescantError("invalid", NOT_A_BATCH);
    if (!phones.take(sender, frames)) throw new DescantError("conflict", TAKEN_OVER);
    return c.body(null, 204);
  });

  app.delete("/", (c) => {
    phones.switchOff(senderOf(c));
    return c.body(null, 204);
  });

  return {
    app,
    drop(guestId: string): void {
      for (const [socket, id] of guestIds) if (id === guestId) socket.close();
      phones.drop(guestId);
    },
    close(): void {
      for (const socket of guestIds.keys()) socket.close();
      phones.close();
    },
  };
}
