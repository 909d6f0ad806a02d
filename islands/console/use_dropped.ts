import { useState } from "preact/hooks";
import type { EntryView } from "../../engine/party/views.ts";

/** The queue with a dropped row where it was dropped, until the host sends another order or refuses the move. */
export function useDropped(
  entries: EntryView[],
  move: (entryId: number, offset: number) => Promise<boolean>,
): [EntryView[], (from: number, to: number) => void] {
  const [dropped, setDropped] = useState<{ before: string; ids: number[] } | null>(null);
  const before = entries.map(({ id }) => id).join();
  if (dropped && dropped.before !== before) setDropped(null);
  const shown = dropped?.before === before
    ? entries.toSorted((a, b) => dropped.ids.indexOf(a.id) - dropped.ids.indexOf(b.id))
    : entries;
  const drop = async (from: number, to: number): Promise<void> => {
    const ids = shown.map(({ id }) => id);
    setDropped({ before, ids: ids.toSpliced(from, 1).toSpliced(to, 0, ids[from]) });
    if (!await move(ids[from], to - from)) setDropped(null);
  };
  return [shown, drop];
}
