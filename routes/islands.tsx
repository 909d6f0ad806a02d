/** The glue between pages and islands. It is all that Fresh would replace; its other half is islands/hydrate.ts. */

import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { ComponentChildren, JSX } from "preact";
import { DescantError } from "../engine/errors.ts";

const ENTRIES = ["../islands/hydrate.ts", "../islands/capture/worklet.ts"];

/** Marks a part of a page that is drawn here and brought to life in the browser. */
export function Island({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <div data-island={name}>{children}</div>
      <script type="module" src="/assets/hydrate.js" />
    </>
  );
}

/** Builds the browser's scripts, in memory, by their names under /assets/. */
export async function bundleIslands(): Promise<Map<string, string>> {
  const scripts = new Map<string, string>();
  for (const entry of ENTRIES) {
    const { success, errors, outputFiles = [] } = await Deno.bundle({
      entrypoints: [fileURLToPath(new URL(entry, import.meta.url))],
      outputDir: "assets",
      platform: "browser",
      codeSplitting: true,
      minify: true,
      write: false,
    });
    if (!success) throw new DescantError("unavailable", `Cannot build the pages: ${errors[0]?.text}`);
    for (const file of outputFiles) scripts.set(basename(file.path), file.text());
  }
  return scripts;
}
