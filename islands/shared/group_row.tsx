import { CalendarDays, ChevronRight, Disc3, Guitar, Languages, ListMusic, UserRound } from "lucide";
import type { JSX } from "preact";
import { t } from "../messages/translate.ts";
import type { Browsing, Group } from "./browsing.ts";
import { Icon } from "./icon.tsx";

const ICONS = {
  artist: UserRound,
  album: Disc3,
  collection: ListMusic,
  language: Languages,
  genre: Guitar,
  decade: CalendarDays,
};

/** An artist, an album or the like, which leads to its songs. */
export function GroupRow({ browsing, group }: { browsing: Browsing; group: Group }): JSX.Element {
  return (
    <li class="group">
      <button type="button" onClick={() => browsing.open(group)}>
        <Icon of={ICONS[group.kind]} />
        <bdi class="group-name">{group.label}</bdi>
        <span class="group-count">{t("library.songCount", { count: group.count })}</span>
        <Icon of={ChevronRight} />
      </button>
    </li>
  );
}
