import type { IconNode } from "lucide";
import { h, type JSX } from "preact";

/** One of Lucide's icons, as high as the text around it. It is decoration: the words beside it carry the meaning. */
export function Icon({ of }: { of: IconNode }): JSX.Element {
  return <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">{of.map(([tag, attrs]) => h(tag, attrs))}</svg>;
}
