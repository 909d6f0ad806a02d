import { DescantError } from "../errors.ts";
import { writeAss } from "./formats/ass/write_ass.ts";
import { writeLrc } from "./formats/lrc/write_lrc.ts";
import { writeLyricsfile } from "./formats/lyricsfile/write_lyricsfile.ts";
import { writeVtt } from "./formats/subtitles/write_vtt.ts";
import { writeUltrastar } from "./formats/ultrastar/write_ultrastar.ts";
import { losses } from "./losses.ts";
import { readSong } from "./read_song.ts";
import type { Song } from "./song.ts";

interface Target {
  name: string;
  /** The first is the usual one. */
  extensions: string[];
  /** False where it can hold an instrumental, or words without times. */
  needsTimes: boolean;
  write(song: Song): string;
}

export const TARGETS = {
  ultrastar: { name: "UltraStar", extensions: [".txt"], needsTimes: true, write: writeUltrastar },
  lrc: { name: "LRC", extensions: [".lrc", ".elrc"], needsTimes: false, write: writeLrc },
  lyricsfile: {
    name: "Lyricsfile",
    extensions: [".lyricsfile.yaml", ".yaml", ".yml"],
    needsTimes: false,
    write: writeLyricsfile,
  },
  vtt: { name: "WebVTT", extensions: [".vtt"], needsTimes: true, write: writeVtt },
  ass: { name: "ASS", extensions: [".ass"], needsTimes: true, write: writeAss },
} satisfies Record<string, Target>;

export type TargetId = keyof typeof TARGETS;

/** Gives the file's text, and what of the song it does not hold. */
export async function writeSong(song: Song, id: TargetId): Promise<{ text: string; lost: string[] }> {
  const { name, extensions, needsTimes, write } = TARGETS[id];
  const refusal = (cause: string): DescantError =>
    new DescantError("invalid", `Cannot write "${song.title}" as ${name}: ${cause}`);
  if (song.voices.length === 0) {
    if (!song.instrumental && !song.untimed) throw refusal("it has no words as text");
    if (needsTimes) throw refusal("it has no timed words, which that format needs");
  }
  try {
    const text = write(song);
    // Under an empty name, so that the copy has no title but the one that it holds.
    return { text, lost: losses(song, await readSong(new TextEncoder().encode(text), ` ${extensions[0]}`)) };
  } catch (error) {
    if (!(error instanceof DescantError)) throw error;
    throw refusal(
      `the result could not be read again, as ${error.message.replace(/^Cannot read ".*?"(?:, line \d+)?: /, "")}`,
    );
  }
}
