import { stringify } from "yaml";
import type { Song, Syllable } from "../../song.ts";
import { scriptOf } from "../cues/script.ts";

function timed({ text, startMs, endMs }: Pick<Syllable, "text" | "startMs" | "endMs">): object {
  return { text, start_ms: startMs, end_ms: endMs };
}

export function writeLyricsfile(song: Song): string {
  const script = scriptOf(song, 1);
  const plain = song.untimed ?? script.map(({ text }) => text);
  const wordTimed = script.some(({ syllables }) => syllables.length > 1);
  const file = {
    version: "1.0",
    metadata: {
      title: song.title,
      artist: song.artist,
      album: song.album ?? undefined,
      duration_ms: song.durationMs,
      language: song.language ?? undefined,
      instrumental: song.instrumental || undefined,
    },
    lines: script.map((line) => ({ ...timed(line), words: wordTimed ? line.syllables.map(timed) : undefined })),
    plain: plain.length > 0 ? `${plain.join("\n")}\n` : undefined,
  };
  // Readers of YAML 1.1 would take the word "no" for false, unless it is in quotes.
  return stringify(file, { lineWidth: 0, compat: "yaml-1.1" });
}
