import { FOLDERS } from "./console/folders.ts";
import { GENERAL } from "./console/general.ts";
import { GUESTS } from "./console/guests.ts";
import { INPUTS } from "./console/inputs.ts";
import { MICS } from "./console/mics.ts";
import { PLAYING } from "./console/playing.ts";
import { QUEUE } from "./console/queue.ts";
import { RESULTS } from "./console/results.ts";
import { SETTINGS } from "./console/settings.ts";
import { SONGS } from "./console/songs.ts";

/** Every key begins with `console.`. */
export const CONSOLE = {
  ...FOLDERS,
  ...GENERAL,
  ...GUESTS,
  ...INPUTS,
  ...MICS,
  ...PLAYING,
  ...QUEUE,
  ...RESULTS,
  ...SETTINGS,
  ...SONGS,
};
