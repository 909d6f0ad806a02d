import type { SongView } from "../../engine/party/views.ts";

/** What fills the stage: lanes and timed words, CD+G, a video that holds its own words, untimed text, or the cover. */
export type Presentation = "timed" | "graphics" | "video" | "untimed" | "cover";

export function presentationOf({ voices, untimed, urls }: SongView, pictureFailed: boolean): Presentation {
  if (voices.length > 0) return "timed";
  if (urls.graphics && !pictureFailed) return "graphics";
  // Words that were put beside a video are taken to be missing from its picture.
  if (untimed.length > 0) return "untimed";
  return urls.video && !pictureFailed ? "video" : "cover";
}
