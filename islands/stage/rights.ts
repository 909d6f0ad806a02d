import { effect } from "@preact/signals";
import { api, ApiError } from "../shared/api.ts";
import type { Live } from "../shared/live.ts";

const ASK_EVERY_MS = 5000;

/** Without a stage's rights, the same address gives the pairing screen. Gives the function that stops watching. */
export function reloadWhenUnpaired(live: Live): () => void {
  return effect(() => {
    if (live.dismissed.value) return location.reload();
    if (live.connected.value !== false) return;
    // A TV that was unpaired while asleep is never told, and a refused WebSocket does not say why. A plain request does.
    const asking = setInterval(() =>
      api("GET", "/live?role=stage").catch((error) => {
        if (error instanceof ApiError && ["unauthorized", "forbidden"].includes(error.code)) location.reload();
      }), ASK_EVERY_MS);
    return () => clearInterval(asking);
  });
}
