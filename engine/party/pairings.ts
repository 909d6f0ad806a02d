import { DescantError } from "../errors.ts";

export const PAIRING_LASTS_MS = 10 * 60_000;
/** With so few codes in use, a slip of the host's finger is unlikely to approve another screen. */
const MAX_WAITING = { all: 50, anAddress: 5 };

interface Pairing {
  code: string;
  secret: string;
  address: string;
  untilMs: number;
  approved: boolean;
}

/** Screens that wait to become stages. A screen shows a code, the host types it, and the screen's secret then pays. */
export class Pairings {
  #waiting: Pairing[] = [];

  /** `newCode` gives four digits that cannot be foretold. */
  constructor(private readonly newCode: () => string) {}

  /** Gives the code to show. A device that keeps asking only displaces its own earlier codes. */
  open(secret: string, address: string, nowMs: number): string {
    const own = this.#current(nowMs).filter((pairing) => pairing.address === address);
    if (own.length >= MAX_WAITING.anAddress) this.#close(own[0]);
    if (this.#waiting.length >= MAX_WAITING.all) {
      throw new DescantError("too_many", "Too many screens are waiting to be paired");
    }
    let code: string;
    do code = this.newCode(); while (this.#waiting.some((pairing) => pairing.code === code));
    this.#waiting.push({ code, secret, address, untilMs: nowMs + PAIRING_LASTS_MS, approved: false });
    return code;
  }

  approve(code: string, nowMs: number): void {
    const pairing = this.#current(nowMs).find((waiting) => waiting.code === code);
    if (!pairing) throw new DescantError("not_found", `No screen is showing the code ${code}`);
    pairing.approved = true;
  }

  /** True, once, for a screen that has been approved. */
  claim(secret: string, nowMs: number): boolean {
    const pairing = this.#current(nowMs).find((waiting) => waiting.secret === secret);
    if (!pairing) throw new DescantError("not_found", "That pairing has run out");
    if (pairing.approved) this.#close(pairing);
    return pairing.approved;
  }

  #current(nowMs: number): Pairing[] {
    return this.#waiting = this.#waiting.filter(({ untilMs }) => nowMs < untilMs);
  }

  #close(pairing: Pairing): void {
    this.#waiting.splice(this.#waiting.indexOf(pairing), 1);
  }
}
