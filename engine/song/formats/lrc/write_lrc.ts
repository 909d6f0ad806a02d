import { Report } from "../../report.ts";
import type { Song } from "../../song.ts";
import { minutesAndSeconds, type ScriptLine, scriptOf, withWordTimes } from "../cues/script.ts";
import { readLrc } from "./lrc.ts";

function headers({ title, artist, album, language, durationMs, instrumental }: Song): string[] {
  const length = durationMs && minutesAndSeconds(durationMs, 3);
  const tags = { ti: title, ar: artist, al: album, la: language, length, au: instrumental && " instrumental" };
  return Object.entries(tags).flatMap(([name, value]) => value ? `[${name}:${value}]` : []);
}

/** `closes` picks the lines that get a closing word tag although they have no word times. */
function body(song: Song, script: ScriptLine[], closes: (line: ScriptLine) => boolean): string[] {
  // Hundredths are what every player reads, so thousandths are only for a song that needs them.
  const isFine = script.some(({ syllables }) => syllables.some(({ startMs, endMs }) => startMs % 10 || endMs % 10));
  const time = (ms: number): string => minutesAndSeconds(ms, isFine ? 3 : 2);
  const tag = (ms: number): string => `<${time(ms)}>`;
  return script.flatMap((line, at) => {
    const { startMs, endMs, voice, syllables, text, translation } = line;
    const opening = `[${time(startMs)}]${song.voices.length > 1 ? `v${Math.min(voice ?? 2, 2) + 1}:` : ""}`;
    const timed = syllables.length > 1 || closes(line);
    const words = timed ? tag(startMs) + withWordTimes(line, tag, ({ text }) => text) + tag(endMs) : text;
    const rests = syllables.length === 1 && endMs < (script.at(at + 1)?.startMs ?? Infinity);
    return [opening + words, translation ? opening + translation : [], rests ? `[${time(endMs)}]` : []].flat();
  });
}

/** A song without word times stays plain LRC, as far as a reader then finds the right end for each line. */
export function writeLrc(song: Song): string {
  const script = scriptOf(song, 1);
  const rows = (closes: (line: ScriptLine) => boolean): string[] => [
    ...headers(song),
    ...body(song, script, closes),
    ...song.untimed ?? [],
  ];
  const plain = script.length > 0 ? readLrc(rows(() => false), new Report(song.title)).voices : [];
  const spans = plain.map(({ lines }) => new Set(lines.map(({ startMs, endMs }) => `${startMs} ${endMs}`)));
  return `${rows(({ voice, startMs, endMs }) => !spans[voice ?? 0]?.has(`${startMs} ${endMs}`)).join("\n")}\n`;
}
