import { messageOf } from "../../engine/errors.ts";
import { api, ApiError } from "../shared/api.ts";

const POLL_MS = 1000;
const RETRY_MS = 5000;

export interface PairingState {
  code: string | null;
  fault: string | null;
}

/** Keeps a code on show, a new one whenever it expires, until the host approves it. Gives the function that stops. */
export function awaitPairing(show: (state: PairingState) => void, paired: () => void): () => void {
  let pairing: { code: string; secret: string } | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;

  async function step(): Promise<void> {
    let waitMs = POLL_MS;
    try {
      if (!pairing) pairing = await api("POST", "/pairings");
      else if ((await api<{ paired: boolean }>("POST", "/pairings/claim", { secret: pairing.secret })).paired) {
        return paired();
      }
      show({ code: pairing!.code, fault: null });
    } catch (error) {
      const expired = pairing !== null && error instanceof ApiError && error.code === "not_found";
      if (expired) pairing = null;
      else show({ code: pairing?.code ?? null, fault: messageOf(error) });
      waitMs = expired ? 0 : RETRY_MS;
    }
    if (!stopped) timer = setTimeout(step, waitMs);
  }

  step();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
