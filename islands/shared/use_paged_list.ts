import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Held, Pager, type PageSource } from "./pager.ts";

/** A scan changes the library many times a second, and nobody can read a list that does. */
const REFRESH_GAP_MS = 1000;
const TOP_PX = 40;

export interface ListSource<T> extends PageSource<T> {
  /** Another question is another list, shown from its top once its first page has come. */
  question: string;
  /** When this changes the list is fetched again, under the reader's eyes. */
  version: string;
  /** For a list that leads to others: coming back finds it as it was left. */
  keepsPlace?: boolean;
}

export interface PagedRows<T> extends Held<T> {
  /** Fetches the next page, or the one that failed. Null once there is none. */
  more: (() => void) | null;
}

interface Reading<T> {
  question: string;
  pager: Pager<T>;
  scrollTop: number;
  askedAtMs: number;
}

/** The rows of a list that scrolls in the element given, each as an `li`. */
export function usePagedList<T>(source: ListSource<T>, scroller: RefObject<HTMLElement | null>): PagedRows<T> {
  const { question, version, keepsPlace } = source;
  const kept = useRef<Reading<T> | null>(null);
  const asked = useMemo(
    (): Reading<T> =>
      kept.current?.question === question
        ? kept.current
        : { question, pager: new Pager(source), scrollTop: 0, askedAtMs: -Infinity },
    [question],
  );
  if (keepsPlace) kept.current = asked;
  useEffect(() => {
    const timer = setTimeout(() => {
      asked.askedAtMs = performance.now();
      asked.pager.refresh();
    }, Math.max(0, asked.askedAtMs + REFRESH_GAP_MS - performance.now()));
    return () => clearTimeout(timer);
  }, [asked, version]);

  const latest = useRef(asked);
  const answer = asked.pager.held.value;
  if (answer.items || answer.error) latest.current = asked;
  const shown = latest.current, held = shown.pager.held.value;

  useAnchor(scroller, held.items);
  useLayoutEffect(() => {
    const element = scroller.current!;
    const onScroll = (): void => {
      shown.scrollTop = element.scrollTop;
      shown.pager.setAtTop(element.scrollTop < TOP_PX);
    };
    element.scrollTop = shown.scrollTop;
    element.addEventListener("scroll", onScroll);
    return () => element.removeEventListener("scroll", onScroll);
  }, [shown]);

  return { ...held, more: held.error !== null || held.remaining > 0 ? () => shown.pager.more() : null };
}

/** Holds the first row in view still while rows come and go above it, which not every browser does by itself. */
function useAnchor(scroller: RefObject<HTMLElement | null>, items: unknown): void {
  const anchor = useMemo(() => {
    if (!scroller.current || scroller.current.scrollTop < TOP_PX) return null;
    const { top } = scroller.current.getBoundingClientRect();
    const row = [...scroller.current.querySelectorAll("li")].find((row) => row.getBoundingClientRect().top >= top);
    return row && { row, top: row.getBoundingClientRect().top };
  }, [items]);
  useLayoutEffect(() => {
    const movedPx = anchor?.row.isConnected ? anchor.row.getBoundingClientRect().top - anchor.top : 0;
    // Setting it at all would halt a flick.
    if (Math.abs(movedPx) >= 1) scroller.current!.scrollTop += movedPx;
  }, [anchor]);
}
