import { CONTROLS } from "./stage/controls.ts";
import { LOBBY } from "./stage/lobby.ts";
import { PAIR } from "./stage/pair.ts";
import { RESULTS } from "./stage/results.ts";
import { SONG } from "./stage/song.ts";

export const STAGE = { ...CONTROLS, ...LOBBY, ...SONG, ...RESULTS, ...PAIR };
