import type { JSX } from "preact";
import { t } from "../messages/translate.ts";
import { singerClass, SingerMark } from "../shared/singer_mark.tsx";
import type { Person } from "./lobby/people.ts";
import { fitList } from "./standings.ts";

const ROOM = 12;

interface Chip extends Person {
  /** Their part in a duet, or their team. */
  part?: string;
}

export function SingerChips({ singers }: { singers: Chip[] }): JSX.Element {
  const { shown, more } = fitList(singers, ROOM);
  return (
    <ul class="chips" data-many={singers.length > 4}>
      {shown.map(({ name, slot, part }) => (
        <li key={`${name} ${slot}`} class={slot === null ? "no-mic" : singerClass(slot)}>
          {slot !== null && <SingerMark slot={slot} />}
          <bdi class="clip">{name}</bdi>
          {part && <bdi class="clip chip-part">{part}</bdi>}
        </li>
      ))}
      {more > 0 && <li class="more">{t("stage.more", { count: more })}</li>}
    </ul>
  );
}
