import { escapeText } from "entities/escape";
import type { Song, Syllable } from "../../song.ts";
import { hoursMinutesAndSeconds, scriptOf, withWordTimes } from "../cues/script.ts";
import { EVERYONE } from "../cues/voices.ts";

function time(ms: number): string {
  return `0${hoursMinutesAndSeconds(ms, 3)}`;
}

function markup({ text, ruby }: Syllable): string {
  const bare = text.trimEnd();
  return ruby
    ? `<ruby>${escapeText(bare)}<rt>${escapeText(ruby)}</rt></ruby>${text.slice(bare.length)}`
    : escapeText(text);
}

/** A translation is a second cue with the same times, which players show beside the first. */
export function writeVtt(song: Song): string {
  const cues = scriptOf(song, 1).flatMap((line) => {
    const name = line.voice === null ? EVERYONE : song.voices[line.voice].name;
    const opening = `${time(line.startMs)} --> ${time(line.endMs)}\n${
      song.voices.length > 1 ? `<v ${escapeText(name)}>` : ""
    }`;
    const sung = opening + withWordTimes(line, (ms) => `<${time(ms)}>`, markup);
    return line.translation ? [sung, opening + escapeText(line.translation)] : sung;
  });
  return `${["WEBVTT", ...cues].join("\n\n")}\n`;
}
