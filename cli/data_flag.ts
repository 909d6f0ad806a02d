import { DataFolder, defaultDataPath } from "../engine/store/data_folder.ts";
import { type Args, type Flag, userPath } from "./command.ts";

export const DATA_FLAG: Flag = {
  value: "DIR",
  help: "Where scores and recordings are kept (default: your user's data folder)",
};

export function dataFolder(args: Args): DataFolder {
  const given = args.text("data");
  return new DataFolder(given ? userPath(given) : defaultDataPath());
}
