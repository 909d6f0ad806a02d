import { openIndex } from "../engine/library/index/open_index.ts";
import { type Command, userPath } from "./command.ts";
import { DATA_FLAG, dataFolder } from "./data_flag.ts";
import { scanFolders } from "./scan_folders.ts";

export const command: Command = {
  operands: "DIR…",
  arity: [1, Infinity],
  readsEnvironment: true,
  flags: { data: DATA_FLAG, json: { help: "Print the counts as JSON" } },
  example: "scan ~/Karaoke /media/usb/songs",

  async run(args): Promise<void> {
    const { path } = dataFolder(args);
    using db = openIndex(path);
    const { roots, counts } = await scanFolders(db, path, args.operands.map(userPath));
    for (const root of roots) {
      if (!root.available) console.error(`"${root.path}" is not there: its songs are kept for when it is back`);
    }
    if (counts.failed > 0) console.error('Some files were refused: "doctor" says why, and what to do');
    const { durationMs, ...songs } = counts;
    const summary = Object.entries(songs).map(([name, count]) => `${count} ${name}`).join(", ");
    console.log(args.has("json") ? JSON.stringify(counts) : `${summary}, in ${(durationMs / 1000).toFixed(1)} s`);
  },
};
