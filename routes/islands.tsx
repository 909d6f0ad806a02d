/** The glue between pages and islands. With scripts.ts and islands/hydrate.ts, it is all that Fresh would replace. */

import type { ComponentChildren, JSX } from "preact";

/** Marks a part of a page that is drawn here and brought to life in the browser. */
export function Island({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <div data-island={name}>{children}</div>
      <script type="module" src="/assets/hydrate.js" />
    </>
  );
}
