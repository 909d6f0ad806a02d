import { scanFolders } from "../engine/library/scan_folders.ts";

// A failure here rejects unhandled, which reaches the parent as the worker's error event.
self.onmessage = async ({ data: roots }: MessageEvent<string[]>): Promise<void> => {
  self.postMessage(await scanFolders(roots));
};
