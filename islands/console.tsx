import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Notice } from "./console/controls.tsx";
import { Header } from "./console/header.tsx";
import { LibraryTabs } from "./console/library_tabs.tsx";
import { MicsPanel } from "./console/mics_panel.tsx";
import { NowPlaying } from "./console/now_playing.tsx";
import { QueuePanel } from "./console/queue_panel.tsx";
import { live, localMics } from "./console/state.ts";
import { Toast } from "./console/toast.tsx";

export default function Console(): JSX.Element {
  useEffect(() => {
    localMics.start();
    return live.open("console");
  }, []);

  const party = live.party.value;
  return (
    <div class="console">
      <Header party={party} />
      <main>
        <div class="page-notices">
          {live.connected.value === false && (
            <Notice>
              Descant is not answering. This page keeps trying. If Descant was restarted, open the link that it printed.
            </Notice>
          )}
          {party?.stageNeedsClick && (
            <Notice>The stage is silent. Click once anywhere in its window to let it play sound.</Notice>
          )}
          {party?.notices.map((notice) => <Notice key={notice}>{notice}</Notice>)}
        </div>
        {party && (
          <>
            <NowPlaying party={party} />
            <div class="side">
              <MicsPanel party={party} />
              <QueuePanel queue={party.queue} />
            </div>
            <LibraryTabs party={party} />
          </>
        )}
      </main>
      <Toast />
    </div>
  );
}
