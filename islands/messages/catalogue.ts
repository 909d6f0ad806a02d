/** All that the pages say. Each part's keys begin with its own prefixes. */

import { CONSOLE } from "./console.ts";
import { JOIN } from "./join.ts";
import { LIBRARY } from "./library.ts";
import { SHARED } from "./shared.ts";
import { STAGE } from "./stage.ts";

export const CATALOGUE = { ...SHARED, ...LIBRARY, ...CONSOLE, ...JOIN, ...STAGE };

export type MessageKey = keyof typeof CATALOGUE;
