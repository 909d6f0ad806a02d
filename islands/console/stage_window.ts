import { api } from "../shared/api.ts";
import { live } from "./state.ts";
import { attempt } from "./toast.tsx";

/** How long a stage that was just opened is given to connect, before another would be. */
const OPENING_MS = 5000;

let openedAtMs = -Infinity;

/** A window, so that it can be dragged to the TV. Without an opener it draws on a thread of its own. */
export function openStage(): void {
  openedAtMs = performance.now();
  globalThis.open("/stage", "_blank", "popup,noopener,width=1280,height=720");
}

/** The stage is opened first, as browsers allow a new window only during the click. */
export function sing(what: { songId: string } | { entryId: number }): void {
  if (live.party.value?.stageCount === 0 && performance.now() - openedAtMs > OPENING_MS) openStage();
  attempt(() => api("POST", "/performances", what));
}
