import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PartyView } from "../../engine/party/views.ts";
import { formatNumber } from "./format.ts";
import { HistoryPanel } from "./history_panel.tsx";
import { ProblemsPanel } from "./problems_panel.tsx";
import { SongsPanel } from "./songs_panel.tsx";

/** Every tab stays in the page, so a search or an open result is still there on coming back. */
export function LibraryTabs({ party: { songCount, problemCount } }: { party: PartyView }): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const tabs = [
    { id: "songs", title: "Songs", count: songCount, panel: <SongsPanel songCount={songCount} /> },
    { id: "history", title: "History", count: 0, panel: <HistoryPanel /> },
    { id: "problems", title: "Problems", count: problemCount, panel: <ProblemsPanel problemCount={problemCount} /> },
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    setChosen(index);
    document.getElementById(`${tabs[index].id}-tab`)!.focus();
  };
  return (
    <section class="panel library" aria-label="Library">
      <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
        {tabs.map(({ id, title, count }, i) => (
          <button
            key={id}
            type="button"
            role="tab"
            id={`${id}-tab`}
            aria-controls={`${id}-panel`}
            aria-selected={i === chosen}
            tabIndex={i === chosen ? 0 : -1}
            onClick={() => setChosen(i)}
          >
            {title}
            {count > 0 && <span class="count">{formatNumber(count)}</span>}
          </button>
        ))}
      </div>
      {tabs.map(({ id, panel }, i) => (
        <div key={id} role="tabpanel" id={`${id}-panel`} aria-labelledby={`${id}-tab`} hidden={i !== chosen}>
          {panel}
        </div>
      ))}
    </section>
  );
}
