import { checkRoot, type Root } from "../engine/library/index/roots.ts";
import type { ScanCounts, ScanProgress } from "../engine/library/library.ts";
import { scan } from "../engine/library/scan/scan.ts";
import type { Database } from "../engine/store/database.ts";

/** A terminal has one line rewritten. A log gets a line now and then. */
const PROGRESS_EVERY_MS = { terminal: 100, log: 2000 };

function progressText({ foldersDone, foldersFound, filesRead }: ScanProgress): string {
  return `Scanning: ${foldersDone} of ${foldersFound} folders, ${filesRead} files read`;
}

/** Scans, with progress on standard error. */
export async function scanFolders(
  db: Database,
  dataFolder: string,
  folders: string[],
): Promise<{ roots: Root[]; counts: ScanCounts }> {
  const roots: Root[] = [];
  for (const folder of new Set(folders)) roots.push(await checkRoot(db, folder));
  const terminal = Deno.stderr.isTerminal();
  const rewrite = (text: string): void => void Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${text}`));
  let shownMs = -Infinity;
  try {
    const counts = await scan(db, {
      dataFolder,
      roots,
      greedy: true,
      onWait: () => console.error("Waiting for another scan to end"),
      onProgress(progress) {
        if (performance.now() - shownMs < PROGRESS_EVERY_MS[terminal ? "terminal" : "log"]) return;
        shownMs = performance.now();
        (terminal ? rewrite : console.error)(progressText(progress));
      },
    });
    return { roots, counts };
  } finally {
    if (terminal) rewrite("");
  }
}
