import { ChevronDown, ChevronUp, ListMusic, Play, X } from "lucide";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EntryView } from "../../engine/party/views.ts";
import { api } from "../shared/api.ts";
import { Empty, focusPanel, IconButton, Panel, SongLabel } from "./controls.tsx";
import { sing } from "./stage_window.ts";
import { songIsOn } from "./state.ts";
import { attempt } from "./toast.tsx";

export function QueuePanel({ queue }: { queue: EntryView[] }): JSX.Element {
  const waiting = queue.filter((entry) => entry.state === "queued");
  useFocusKept();
  return (
    <Panel name="queue" title="Queue" count={waiting.length}>
      {waiting.length === 0
        ? <Empty icon={ListMusic}>The queue is empty. Add a song from the list to line it up.</Empty>
        : (
          <ol class="rows">
            {waiting.map((entry, i) => (
              <QueueRow key={entry.id} entry={entry} first={i === 0} last={i === waiting.length - 1} />
            ))}
          </ol>
        )}
    </Panel>
  );
}

/** A row that is moved in the document loses the focus, which would stop the keyboard from moving it again. */
function useFocusKept(): void {
  const focused = useRef<Element | null>(null);
  focused.current = document.activeElement;
  useLayoutEffect(() => {
    if (document.activeElement === document.body && focused.current instanceof HTMLElement) focused.current.focus();
  });
}

function QueueRow({ entry, first, last }: { entry: EntryView; first: boolean; last: boolean }): JSX.Element {
  const { id, title } = entry;
  const move = (offset: number): void => void attempt(() => api("PATCH", `/queue/${id}`, { offset }));
  const start = (): void => {
    focusPanel("now");
    sing({ entryId: id });
  };
  const remove = (): void => {
    focusPanel("queue");
    attempt(() => api("DELETE", `/queue/${id}`));
  };
  return (
    <li class="entry">
      <SongLabel songId={entry.songId} title={title}>
        <span class="clipped">{entry.singers.length > 0 ? entry.singers.join(" & ") : entry.artist}</span>
      </SongLabel>
      <div class="entry-actions">
        <IconButton
          icon={Play}
          label={`Start ${title}`}
          unavailable={songIsOn.value}
          onClick={start}
        />
        <IconButton icon={ChevronUp} label={`Move ${title} up`} unavailable={first} onClick={() => move(-1)} />
        <IconButton icon={ChevronDown} label={`Move ${title} down`} unavailable={last} onClick={() => move(1)} />
        <IconButton icon={X} label={`Remove ${title}`} onClick={remove} />
      </div>
    </li>
  );
}
