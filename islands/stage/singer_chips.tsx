import type { JSX } from "preact";
import { singerClass, SingerMark } from "../shared/singer_mark.tsx";
import { fitList } from "./standings.ts";

const ROOM = 12;

interface Chip {
  name: string;
  slot: number;
  /** Which part they sing, in a duet. */
  part?: string;
}

export function SingerChips({ singers }: { singers: Chip[] }): JSX.Element {
  const { shown, more } = fitList(singers, ROOM);
  return (
    <ul class="chips" data-many={singers.length > 4}>
      {shown.map(({ name, slot, part }, index) => (
        <li key={`${index} ${slot}`} class={singerClass(slot)}>
          <SingerMark slot={slot} />
          <bdi class="clip">{name}</bdi>
          {part && <bdi class="clip chip-part">{part}</bdi>}
        </li>
      ))}
      {more > 0 && <li class="more">and {more} more</li>}
    </ul>
  );
}
