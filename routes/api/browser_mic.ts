import { hostNowMs } from "../../engine/host_clock.ts";
import { decodeFrame } from "../../engine/mics/browser/frame.ts";
import { readIdentity, REPLACED } from "../../engine/mics/browser/identity.ts";
import type { MicSink } from "../../engine/mics/mic.ts";
import { upgrade } from "../websocket.ts";

/** For each sink, the socket that speaks for each microphone. */
const socketsBySink = new WeakMap<MicSink, Map<string, WebSocket>>();

/** Takes one singer's audio from a browser. A second socket with the same key takes over, unnoticed by the sink. */
export function browserMicSocket(request: Request, sink: MicSink): Response {
  const mic = readIdentity(new URL(request.url).searchParams);
  const { socket, response } = upgrade(request);
  const sockets = socketsBySink.get(sink) ?? new Map<string, WebSocket>();
  socketsBySink.set(sink, sockets);

  socket.binaryType = "arraybuffer";
  socket.onopen = () => {
    const older = sockets.get(mic.id);
    sockets.set(mic.id, socket);
    if (older) older.close(REPLACED, "This microphone has connected again");
    else sink.joined(mic);
  };
  socket.onmessage = ({ data }) => {
    const arrivedAtMs = hostNowMs();
    const frame = sockets.get(mic.id) === socket && data instanceof ArrayBuffer ? decodeFrame(data) : null;
    if (frame) sink.heard(mic.id, { ...frame, arrivedAtMs });
  };
  socket.onclose = () => {
    if (sockets.get(mic.id) !== socket) return;
    sockets.delete(mic.id);
    sink.left(mic.id);
  };
  return response;
}
