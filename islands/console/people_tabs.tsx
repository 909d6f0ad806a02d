import type { JSX } from "preact";
import type { PartyView } from "../../engine/party/views.ts";
import { t } from "../messages/translate.ts";
import { GuestsPanel } from "./guests_panel.tsx";
import { MicsPanel } from "./mics_panel.tsx";
import { Tabs } from "./tabs.tsx";

export function PeopleTabs({ party }: { party: PartyView }): JSX.Element {
  const tabs = [
    { id: "mics", title: t("console.mics"), count: party.mics.length, panel: <MicsPanel party={party} /> },
    { id: "guests", title: t("console.guests"), count: party.guests.length, panel: <GuestsPanel party={party} /> },
  ];
  return <Tabs name="people" label={t("console.people")} tabs={tabs} />;
}
