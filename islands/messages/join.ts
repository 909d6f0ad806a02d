import type { Messages } from "./message.ts";

export const JOIN = {} satisfies Messages;
