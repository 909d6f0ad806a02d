import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../messages/translate.ts";
import { Warning } from "./parts.tsx";
import type { Pages } from "./use_pages.ts";

/** The end of a paged list. Scrolling to it fetches the next page, as pressing it does. */
export function More({ pages: { items, error, more } }: { pages: Pages<unknown> }): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!more || error) return;
    const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && more());
    observer.observe(button.current!);
    return () => observer.disconnect();
  }, [items, error]);
  return (
    <>
      {error && <Warning>{error}</Warning>}
      {more && (
        <button type="button" class="button" ref={button} onClick={more}>
          {t(error ? "join.retry" : "join.more")}
        </button>
      )}
    </>
  );
}
