import { ChevronDown, RotateCw } from "lucide";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../messages/translate.ts";
import { Button, Notice } from "./controls.tsx";
import { live } from "./state.ts";
import { useAnswer } from "./use_answer.ts";

const PAGE_SIZE = 50;

interface PagedListProps<T> {
  /** The list starts over when this changes. */
  version: string;
  load(range: { offset: number; limit: number }): Promise<{ total: number; items: T[] }>;
  row(item: T): JSX.Element;
  empty: ComponentChildren;
}

/** A list of any length, fetched a page at a time as its end comes into view. */
export function PagedList<T>({ version, load, row, empty }: PagedListProps<T>): JSX.Element {
  const [requests, setRequests] = useState(0);
  const edition = `${live.connected.value} ${version}`;
  const { value: list, error } = useAnswer<{ edition: string; total: number; items: T[] }>(async (last) => {
    const kept = last?.edition === edition ? last.items : [];
    const { total, items } = await load({ offset: kept.length, limit: PAGE_SIZE });
    return { edition, total, items: [...kept, ...items] };
  }, [edition, requests]);
  const more = (): void => setRequests((count) => count + 1);

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => scroller.current!.scrollTo(0, 0), [version]);

  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!end.current) return;
    const observer = new IntersectionObserver(([entry]) => entry.isIntersecting && more(), { scrollMargin: "400px" });
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [list]);

  return (
    <div class="scroller" ref={scroller}>
      {list && (list.items.length === 0 ? empty : <ul class="rows">{list.items.map(row)}</ul>)}
      {error
        ? <Notice action={<Button icon={RotateCw} onClick={more}>{t("console.retry")}</Button>}>{error}</Notice>
        : list && list.items.length < list.total && (
          <div class="list-end" ref={end}>
            <Button icon={ChevronDown} onClick={more}>
              {t("console.more", { count: list.total - list.items.length })}
            </Button>
          </div>
        )}
    </div>
  );
}
