import type { Messages } from "./message.ts";

export const CONSOLE = {} satisfies Messages;
