/** The script of every page: it brings to life the islands that the server drew. */

import { type FunctionComponent, h, hydrate } from "preact";

const ISLANDS: Record<string, () => Promise<{ default: FunctionComponent }>> = {
  console: () => import("./console.tsx"),
  stage: () => import("./stage.tsx"),
};

for (const root of document.querySelectorAll<HTMLElement>("[data-island]")) {
  const { default: Island } = await ISLANDS[root.dataset.island!]();
  hydrate(h(Island, null), root);
}
