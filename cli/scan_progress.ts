import type { ScanProgress } from "../engine/library/library.ts";

/** A terminal has one line rewritten. A log gets a line now and then. */
const EVERY_MS = { terminal: 100, log: 2000 };

/** Shows how a scan is going, on standard error. */
export class ScanProgressLine implements Disposable {
  readonly #terminal = Deno.stderr.isTerminal();
  #shownMs = -Infinity;
  #showing = false;

  /** Null says that the scan has ended. */
  show(progress: ScanProgress | null): void {
    if (!progress) return this[Symbol.dispose]();
    if (performance.now() - this.#shownMs < EVERY_MS[this.#terminal ? "terminal" : "log"]) return;
    this.#shownMs = performance.now();
    const text =
      `Scanning: ${progress.foldersDone} of ${progress.foldersFound} folders, ${progress.filesRead} files read`;
    if (this.#terminal) this.#rewrite(text);
    else console.error(text);
  }

  [Symbol.dispose](): void {
    if (this.#showing) this.#rewrite("");
  }

  #rewrite(text: string): void {
    this.#showing = text !== "";
    Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${text}`));
  }
}
