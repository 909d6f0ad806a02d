import { DOOR } from "./join/door.ts";
import { MIC } from "./join/mic.ts";
import { QUEUE } from "./join/queue.ts";
import { SINGING } from "./join/singing.ts";
import { SONGS } from "./join/songs.ts";

export const JOIN = { ...DOOR, ...SONGS, ...QUEUE, ...MIC, ...SINGING };
