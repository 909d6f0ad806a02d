import type { JSX } from "preact";

/** Each singer has a shape as well as a colour. The paths fill a box of 24 by 24. */
const SHAPES = [
  "M12 2a10 10 0 1 0 0 20a10 10 0 0 0 0-20z",
  "M12 1l11 11l-11 11l-11-11z",
  "M12 2l11 19h-22z",
  "M3 3h18v18h-18z",
  "M12 1l3.2 7.2l7.8 .8l-5.8 5.2l1.6 7.8l-6.8-4l-6.8 4l1.6-7.8l-5.8-5.2l7.8-.8z",
  "M6.5 2.5h11l5.5 9.5l-5.5 9.5h-11l-5.5-9.5z",
  "M8 2h8v6h6v8h-6v6h-8v-6h-6v-8h6z",
];
const COLOURS = 8;

export function singerShape(slot: number): string {
  return SHAPES[slot % SHAPES.length];
}

/** The class that sets `--singer` to a singer's colour. With 7 shapes and 8 colours, 56 singers all differ. */
export function singerClass(slot: number): string {
  return `singer-${slot % COLOURS}`;
}

export function SingerMark({ slot }: { slot: number }): JSX.Element {
  return (
    <svg class={`singer-mark ${singerClass(slot)}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={singerShape(slot)} />
    </svg>
  );
}
