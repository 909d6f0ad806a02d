import type { JSX } from "preact";
import type { PartyView } from "../../engine/party/views.ts";
import { t } from "../messages/translate.ts";
import { HistoryPanel } from "./history_panel.tsx";
import { ProblemsPanel } from "./problems_panel.tsx";
import { ScoresPanel } from "./scores_panel.tsx";
import { SongsPanel } from "./songs_panel.tsx";
import { Tabs } from "./tabs.tsx";

export function LibraryTabs({ party }: { party: PartyView }): JSX.Element {
  const { songCount, problemCount } = party;
  const tabs = [
    { id: "songs", title: t("console.songs"), count: songCount, panel: <SongsPanel songCount={songCount} /> },
    { id: "scores", title: t("console.scores"), panel: <ScoresPanel party={party} /> },
    { id: "history", title: t("console.history"), panel: <HistoryPanel /> },
    {
      id: "problems",
      title: t("console.problems"),
      count: problemCount,
      panel: <ProblemsPanel problemCount={problemCount} />,
    },
  ];
  return <Tabs name="library" label={t("console.library")} tabs={tabs} />;
}
