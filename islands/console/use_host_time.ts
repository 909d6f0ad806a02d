import { useEffect, useState } from "preact/hooks";
import { live } from "./state.ts";

const TICK_MS = 250;

/** The host's clock, often enough for a display of seconds. */
export function useHostTime(): number {
  const [hostMs, setHostMs] = useState(live.hostMs());
  useEffect(() => {
    const timer = setInterval(() => setHostMs(live.hostMs()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return hostMs;
}
