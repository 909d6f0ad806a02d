import { signal } from "@preact/signals";
import { messageOf } from "../../engine/errors.ts";
import type { Paging } from "../../engine/library/library.ts";

/** The most rows that the host gives at once. */
const MOST_ROWS = 500;

export interface Page<T> {
  total: number;
  items: T[];
}

export interface PageSource<T> {
  pageSize: number;
  ask(range: Paging): Promise<Page<T>>;
  keyOf(item: T): string;
}

export interface Held<T> {
  /** Null before the first answer. */
  items: T[] | null;
  total: number;
  /** How many rows the host has after these. */
  remaining: number;
  error: string | null;
}

/** The answer to one question, fetched a page at a time, from a list that may change while it is read. */
export class Pager<T> {
  readonly held = signal<Held<T>>({ items: null, total: 0, remaining: 0, error: null });
  #atTop = true;
  /** True while so many rows have come that showing them would cost the reader their place. */
  #behind = false;
  #wanted = { refresh: false, more: false };
  #working: Promise<void> | null = null;

  constructor(private readonly source: PageSource<T>) {}

  /** Fetches again what is held, which stays until the answer is whole. */
  refresh(): Promise<void> {
    this.#wanted.refresh = true;
    return this.#working ??= this.#work();
  }

  /** Fetches the next page, or tries again after a failure. */
  more(): Promise<void> {
    if (this.held.peek().error !== null) this.#wanted.refresh = true;
    this.#wanted.more = this.held.peek().remaining > 0;
    return this.#working ??= this.#work();
  }

  setAtTop(atTop: boolean): void {
    const returned = atTop && !this.#atTop;
    this.#atTop = atTop;
    if (returned && this.#behind) this.refresh();
  }

  /** One request at a time, so that answers cannot cross. */
  async #work(): Promise<void> {
    try {
      do {
        const job = this.#wanted.refresh ? "refresh" : "more";
        await (job === "refresh" ? this.#refresh() : this.#extend());
      } while (this.#wanted.refresh || this.#wanted.more);
    } catch (error) {
      this.held.value = { ...this.held.peek(), error: messageOf(error) };
    }
    this.#working = null;
  }

  async #refresh(): Promise<void> {
    this.#wanted.refresh = false;
    const { total, items } = await this.source.ask({ offset: 0, limit: this.source.pageSize });
    const held = this.held.peek(), grown = Math.max(0, total - held.total);
    this.#behind = !this.#atTop && held.items !== null && (this.#behind || grown > MOST_ROWS);
    if (this.#behind) {
      this.held.value = { ...held, error: null };
      return;
    }
    // Every new row may have come before those that are being read.
    const count = this.#atTop ? 0 : Math.min(total, (held.items?.length ?? 0) + grown);
    for (let offset = items.length; offset < count; offset += MOST_ROWS) {
      items.push(...(await this.source.ask({ offset, limit: Math.min(MOST_ROWS, count - offset) })).items);
    }
    this.#hold(items, total, items.length);
  }

  async #extend(): Promise<void> {
    const { items, total, remaining } = this.held.peek();
    if (this.#wanted.more && items && remaining > 0) {
      const offset = this.#behind ? await this.#offsetAfter(items.at(-1)!, total - remaining) : total - remaining;
      const page = await this.source.ask({ offset, limit: this.source.pageSize });
      this.#hold([...items, ...page.items], page.total, offset + page.items.length);
    }
    this.#wanted.more = false;
  }

  /** Finds where new rows have pushed the last one that is held. If it has gone, the old offset stands. */
  async #offsetAfter(last: T, before: number): Promise<number> {
    const { ask, keyOf } = this.source;
    for (let offset = before - 1;; offset += MOST_ROWS) {
      const { items } = await ask({ offset, limit: MOST_ROWS });
      const at = items.findIndex((item) => keyOf(item) === keyOf(last));
      if (at >= 0) return offset + at + 1;
      if (items.length < MOST_ROWS) return before;
    }
  }

  /** A row that moved between two requests comes twice, and is kept once. */
  #hold(rows: T[], total: number, nextOffset: number): void {
    const items = [...new Map(rows.map((item) => [this.source.keyOf(item), item])).values()];
    this.held.value = { items, total, remaining: Math.max(0, total - nextOffset), error: null };
  }
}
