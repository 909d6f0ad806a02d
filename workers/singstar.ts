/** UDP has a thread to itself: the socket's buffer is small, and overflows if its thread stalls for a moment. */
import { SingStarNetwork } from "../engine/mics/singstar/network.ts";
import type { NetworkOrder } from "../engine/mics/singstar/worker_messages.ts";

let network: SingStarNetwork | undefined;

self.onmessage = ({ data: order }: MessageEvent<NetworkOrder>) => {
  if (order.type === "start") network = new SingStarNetwork(order.settings, (events) => self.postMessage(events));
  else network?.obey(order);
};
