/** The two ways in which a page hears the host. */

import type { HostMessage, LiveRole, PageMessage } from "../../engine/party/live_messages.ts";
import { ANSWER_MS } from "./line_choice.ts";

export interface LineListener {
  opened(): void;
  heard(message: HostMessage): void;
  ended(): void;
}

export interface LiveLine {
  send(message: PageMessage): void;
  /** The listener hears no more after this. */
  close(): void;
}

export function socketUrl(path: string): string {
  return `${location.protocol === "https:" ? "wss" : "ws"}://${location.host}${path}`;
}

export function socketLine(role: LiveRole, listener: LineListener): LiveLine {
  const socket = new WebSocket(socketUrl(`/api/live?role=${role}`));
  socket.onopen = listener.opened;
  socket.onmessage = ({ data }) => listener.heard(JSON.parse(data));
  socket.onclose = listener.ended;
  return {
    send(message: PageMessage): void {
      if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
    },
    close(): void {
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
    },
  };
}

/** Server-sent events. A guest sends only pings, and each becomes a request for the time. */
export function eventLine(role: LiveRole, listener: LineListener): LiveLine {
  const events = new EventSource(`/api/events?role=${role}`);
  events.onopen = listener.opened;
  events.onmessage = ({ data }) => listener.heard(JSON.parse(data));
  events.onerror = listener.ended;
  return {
    send(message: PageMessage): void {
      if (message.type !== "ping" || events.readyState !== EventSource.OPEN) return;
      fetch("/api/time", { cache: "no-store", signal: AbortSignal.timeout(ANSWER_MS) })
        .then((response) => response.json())
        .then(({ hostMs }) => {
          if (events.readyState !== EventSource.OPEN || typeof hostMs !== "number") return;
          listener.heard({ type: "pong", sentAtMs: message.sentAtMs, hostMs });
        }, () => {});
    },
    close: () => events.close(),
  };
}
