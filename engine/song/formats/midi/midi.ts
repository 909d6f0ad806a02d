import type { Report } from "../../report.ts";
import type { SongDraft } from "../format.ts";

export { isMidi } from "./midi_file.ts";

/** Reads MIDI with lyric events, Soft Karaoke, RMID and Yamaha XF. */
export async function readMidi(bytes: Uint8Array, report: Report): Promise<SongDraft> {
  const { readScore } = await import("./score.ts");
  return (await readScore(bytes, report)).draft;
}
