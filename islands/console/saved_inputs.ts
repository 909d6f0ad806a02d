/** The devices that the host has used as microphones, as this browser remembers them. */

import * as z from "zod/mini";
import type { Part } from "../capture/parts.ts";

const STORAGE_KEY = "descant.inputs";

const SavedInput = z.object({
  deviceId: z.string(),
  label: z.string(),
  key: z.string().check(z.regex(/^[\w-]{1,40}$/)),
  /** A device that is switched off is kept, for its names and its key. */
  on: z.boolean(),
  /** Whether it had two channels when it was last open. */
  stereo: z.boolean(),
  split: z.boolean(),
  names: z.object({ whole: z.string(), left: z.string(), right: z.string() }),
});
export type SavedInput = z.infer<typeof SavedInput>;

export function keyOf(input: SavedInput, part: Part): string {
  return `${input.key}-${part}`;
}

/** Storage that is blocked or damaged holds nothing. */
export function loadInputs(): SavedInput[] {
  try {
    return z.array(SavedInput).parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]"));
  } catch {
    return [];
  }
}

export function saveInputs(inputs: SavedInput[]): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(inputs));
  } catch {
    // Without storage the microphones still work, until the page is reloaded.
  }
}
