import { quote, type Report } from "../../report.ts";

interface Header {
  value: string;
  line: number;
}

/** A decimal comma is as common as a point. */
const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;

/** The `#KEY:value` lines of a chart. Only those that are asked for are checked: editors add many of their own. */
export class Headers {
  readonly #found = new Map<string, Header>();
  readonly #contradicted = new Map<string, Header>();
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  add(row: string, line: number): void {
    const colon = row.indexOf(":");
    const key = row.slice(1, Math.max(colon, 0)).trim().toUpperCase();
    if (key === "") return this.#report.warn(line, `Skipped ${quote(row)}: a header is written #KEY:value`);
    const value = row.slice(colon + 1).trim();
    if (value === "") return;
    const first = this.#found.get(key);
    if (!first) this.#found.set(key, { value, line });
    else if (first.value !== value) this.#contradicted.set(key, { value, line });
  }

  line(key: string): number | null {
    return this.#found.get(key)?.line ?? null;
  }

  /** The value of the first of these keys that the chart has. */
  text(...keys: string[]): string | null {
    const key = keys.find((key) => this.#found.has(key));
    if (key === undefined) return null;
    const again = this.#contradicted.get(key);
    if (again) this.#report.warn(again.line, `Skipped a second #${key}, ${quote(again.value)}`);
    this.#contradicted.delete(key);
    return this.#found.get(key)!.value;
  }

  number(key: string): number | null {
    const text = this.text(key);
    if (text === null) return null;
    const value = NUMBER.test(text) ? Number(text.replace(",", ".")) : NaN;
    if (Number.isFinite(value)) return value;
    this.#report.warn(this.line(key), `Skipped #${key}: ${quote(text)} is not a number`);
    return null;
  }
}
