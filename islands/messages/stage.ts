import type { Messages } from "./message.ts";

export const STAGE = {} satisfies Messages;
