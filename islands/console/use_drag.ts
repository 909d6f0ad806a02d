import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** A press that moves less than this is not a drag. */
const SLOP_PX = 4;
/** Within this of the edge of what can be seen, the list scrolls, faster further out. */
const EDGE_PX = 36;
const MOST_PX_A_FRAME = 16;

export interface Drag {
  /** The row's place, and where it would land. */
  from: number;
  to: number;
  offsetPx: number;
  heightPx: number;
}

/** How far a row is drawn from its place: the dragged one follows the pointer, and those that it passes make way. */
export function shiftPx({ from, to, offsetPx, heightPx }: Drag, index: number): number {
  if (index === from) return offsetPx;
  if (index > from && index <= to) return -heightPx;
  return index < from && index >= to ? heightPx : 0;
}

/**
 * Drags the rows of a list that is their offset parent, in an element that scrolls. Rows are measured at every frame,
 * as others change the list meanwhile. Escape gives up.
 */
export function useDrag(list: RefObject<HTMLElement | null>, onDrop: (from: number, to: number) => void): {
  drag: Drag | null;
  grab(event: PointerEvent): void;
} {
  const [drag, setDrag] = useState<Drag | null>(null);
  const latestOnDrop = useRef(onDrop);
  latestOnDrop.current = onDrop;
  const current = useRef<AbortController | null>(null);
  useEffect(() => () => current.current?.abort(), []);

  const grab = (press: PointerEvent): void => {
    if (press.button !== 0 || !press.isPrimary) return;
    current.current?.abort();
    const dragging = current.current = new AbortController();
    const { signal } = dragging;
    const row = press.currentTarget as HTMLElement;
    const gripPx = press.clientY - row.getBoundingClientRect().top;
    let y = press.clientY, moved = false;

    const frame = (): void => {
      if (!row.isConnected) dragging.abort();
      if (signal.aborted) return;
      if (moved) {
        scrollNearEdge(list.current!.parentElement!, y);
        setDrag(measure(list.current!, row, y - gripPx));
      }
      requestAnimationFrame(frame);
    };
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void =>
      addEventListener(type, listener, { signal });
    on("pointermove", (event) => {
      if (event.pointerId !== press.pointerId) return;
      y = event.clientY;
      moved ||= Math.abs(y - press.clientY) > SLOP_PX;
    });
    on("pointerup", (event) => {
      if (event.pointerId !== press.pointerId) return;
      const last = moved && row.isConnected && measure(list.current!, row, y - gripPx);
      dragging.abort();
      if (last && last.to !== last.from) latestOnDrop.current(last.from, last.to);
    });
    on("pointercancel", () => dragging.abort());
    on("keydown", ({ key }) => key === "Escape" && dragging.abort());
    signal.addEventListener("abort", () => setDrag(null));
    frame();
  };
  return { drag, grab };
}

/** `offsetTop` is where a row belongs, however it is shifted. */
function measure(list: HTMLElement, row: HTMLElement, wantedTopPx: number): Drag {
  const rows = [...list.children] as HTMLElement[];
  const from = rows.indexOf(row), heightPx = row.offsetHeight;
  const top = Math.max(0, Math.min(list.offsetHeight - heightPx, wantedTopPx - list.getBoundingClientRect().top));
  const middle = (other: HTMLElement): number => other.offsetTop + other.offsetHeight / 2;
  const to = rows.filter((other, i) => i !== from && middle(other) < (i < from ? top : top + heightPx)).length;
  return { from, to, offsetPx: top - row.offsetTop, heightPx };
}

function scrollNearEdge(scroller: HTMLElement, y: number): void {
  const step = (top: number, bottom: number): number => {
    const beyondPx = Math.min(0, y - top - EDGE_PX) + Math.max(0, y - bottom + EDGE_PX);
    return Math.max(-MOST_PX_A_FRAME, Math.min(MOST_PX_A_FRAME, beyondPx / 3));
  };
  const { top, bottom } = scroller.getBoundingClientRect();
  scroller.scrollBy(0, step(top, bottom));
  if (top < 0 || bottom > innerHeight) scrollBy(0, step(0, innerHeight));
}
