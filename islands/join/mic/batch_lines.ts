/** The two ways in which a batch of audio reaches the host. */

import { REPLACED } from "../../../engine/mics/browser/identity.ts";

export type Receipt = "taken" | "replaced" | "lost";

export interface BatchLine {
  /** The least time from one batch to the next, unless there is a backlog to clear. */
  spacingMs: number;
  /** One at a time, so that audio cannot overtake audio. It may never settle. */
  exchange(batch: ArrayBuffer): Promise<Receipt>;
  close(): void;
}

export function socketBatches(url: string): BatchLine {
  const socket = new WebSocket(url.replace(/^http/, "ws"));
  let ending: Receipt | undefined;
  let settle: (receipt: Receipt) => void = () => {};
  socket.onmessage = () => settle("taken");
  socket.onclose = ({ code }) => settle(ending = code === REPLACED ? "replaced" : "lost");
  return {
    spacingMs: 0,
    exchange: (batch) =>
      new Promise((resolve) => {
        settle = resolve;
        if (ending) resolve(ending);
        else if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.send(batch);
        else if (socket.readyState === WebSocket.OPEN) socket.send(batch);
      }),
    close: () => socket.close(),
  };
}

export function postedBatches(url: string): BatchLine {
  const closing = new AbortController();
  return {
    spacingMs: 80,
    async exchange(batch: ArrayBuffer): Promise<Receipt> {
      try {
        const response = await fetch(url, { method: "POST", body: batch, signal: closing.signal });
        await response.body?.cancel();
        return response.status === 204 ? "taken" : response.status === 409 ? "replaced" : "lost";
      } catch {
        return "lost";
      }
    },
    close: () => closing.abort(),
  };
}
