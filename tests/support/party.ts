import { join } from "node:path";
import { WAV_HEADER_BYTES } from "../../engine/audio/wav_writer.ts";
import { SingStarPhone } from "../../engine/mics/singstar/phone.ts";
import type { HostMessage } from "../../engine/party/live_messages.ts";
import { type TestHost, until } from "./host.ts";
import { noise, tune, writeSong } from "./singing.ts";

/** A song of so many lines, in a folder of its own under the one given. */
export function shortSong(songs: string, title: string, lineCount: number, fromMs = 1000) {
  const lines = tune(title, lineCount, { fromMs });
  const audio = noise(title, lines.flat().at(-1)!.endMs + 500, 0.05);
  return { lines, chart: writeSong(join(songs, title.replace(/\W/g, "_")), title, lines, audio) };
}

/** A SingStar phone that has taken a microphone. Use it with `await using`. */
export async function joinPhone(host: TestHost, code?: string) {
  const before = (await host.api("GET", "/mics")).mics.length;
  const phone = await SingStarPhone.connect({ host: "127.0.0.1", port: host.ports.mic, code });
  await phone.takeSlot();
  await until("the microphone", async () => (await host.api("GET", "/mics")).mics.length > before);
  return Object.assign(phone, { [Symbol.asyncDispose]: () => phone.close() });
}

export async function startFirstSong(host: TestHost): Promise<{ id: string; startsAt: number }> {
  return host.api("POST", "/performances", { songId: (await host.api("GET", "/songs")).songs[0].id });
}

export function performanceWhen(host: TestHost, id: string, state: string) {
  return until(`the state ${state}`, async () => {
    const performance = await host.api("GET", `/performances/${id}`);
    return performance.state === state && performance;
  });
}

export async function recordingOf(host: TestHost, singer: { recordingUrl: string | null }): Promise<Int16Array> {
  return new Int16Array(await (await host.request("GET", singer.recordingUrl!)).arrayBuffer(), WAV_HEADER_BYTES);
}

/** A page's socket, with all that it has been sent. Use it with `await using`. */
export async function openFeed(host: TestHost, role: "stage" | "console" | "guest", token = host.hostToken) {
  const url = `${host.url.replace("http", "ws")}/api/live?role=${role}`;
  // The DOM's types do not know Deno's option for headers.
  const socket = new WebSocket(url, { headers: { authorization: `Bearer ${token}` } } as never);
  const messages: HostMessage[] = [];
  socket.onmessage = ({ data }) => messages.push(JSON.parse(data));
  const closed = new Promise((resolve) => socket.onclose = resolve);
  await until("the feed", () => messages.length);
  const close = async () => {
    socket.close();
    await closed;
  };
  return {
    socket,
    all: <T extends HostMessage["type"]>(type: T) =>
      messages.filter((message): message is Extract<HostMessage, { type: T }> => message.type === type),
    send: (message: unknown) => socket.send(JSON.stringify(message)),
    close,
    [Symbol.asyncDispose]: close,
  };
}
