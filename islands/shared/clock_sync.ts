const PINGS_NEEDED = 5;
const PINGS_KEPT = 15;
/** Browsers round their clocks, and clocks drift. */
const SLACK_MS = 5;

interface Ping {
  roundTripMs: number;
  offsetMs: number;
}

/** Finds the host's clock from pings. The quickest recent one leaves the least room for error, so it alone counts. */
export class ClockSync {
  #pings: Ping[] = [];
  #offsetMs = performance.timeOrigin;

  /** What to add to this page's clock. */
  get offsetMs(): number {
    return this.#offsetMs;
  }

  get settled(): boolean {
    return this.#pings.length >= PINGS_NEEDED;
  }

  /** Pings that cannot be true together with this one are forgotten: a phone's clock stops while it sleeps. */
  add(sentAtMs: number, hostMs: number, backAtMs: number): void {
    const roundTripMs = backAtMs - sentAtMs;
    const offsetMs = hostMs - sentAtMs - roundTripMs / 2;
    const agrees = (ping: Ping): boolean =>
      Math.abs(ping.offsetMs - offsetMs) <= (ping.roundTripMs + roundTripMs) / 2 + SLACK_MS;
    this.#pings = [...this.#pings.slice(1 - PINGS_KEPT).filter(agrees), { roundTripMs, offsetMs }];
    this.#offsetMs = this.#pings.reduce((best, ping) => ping.roundTripMs < best.roundTripMs ? ping : best).offsetMs;
  }
}
