import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../engine/errors.ts";

export interface Pages<T> {
  /** Null before the first answer. They stay while those of another question are on their way. */
  items: T[] | null;
  total: number;
  error: string | null;
  /** Fetches the next page, or the one that failed. Null once there is none. */
  more: (() => void) | null;
}

/** A list that the host gives a page at a time. It starts over when one of the reasons changes. */
export function usePages<T>(ask: (offset: number) => Promise<[T[], number]>, reasons: unknown[]): Pages<T> {
  const [state, setState] = useState<Omit<Pages<T>, "more">>({ items: null, total: 0, error: null });
  const loadNext = useRef(() => {});
  useEffect(() => {
    let wanted = true, busy = false, items: T[] = [];
    loadNext.current = () => {
      if (busy) return;
      busy = true;
      ask(items.length).then(
        ([page, total]) => wanted && setState({ items: items = [...items, ...page], total, error: null }),
        (error) => wanted && setState((last) => ({ ...last, error: messageOf(error) })),
      ).finally(() => busy = false);
    };
    loadNext.current();
    return () => void (wanted = false);
  }, reasons);
  const unfinished = state.error !== null || (state.items?.length ?? 0) < state.total;
  return { ...state, more: unfinished ? () => loadNext.current() : null };
}

/** A list that the host gives all at once. */
export function useList<T>(ask: () => Promise<T[]>, reasons: unknown[]): Pages<T> {
  return usePages(() => ask().then((items) => [items, items.length]), reasons);
}
