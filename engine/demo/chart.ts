import type { DemoSong } from "./demo_song.ts";
import { LEAD_IN_MS, TICKS_PER_BEAT } from "./timing.ts";
import { sungLines, type SungNote } from "./vocals.ts";

export const FILES = { audio: "audio.wav", cover: "cover.png", chart: "song.txt" };

function noteRow({ startTick, endTick, pitch, text, golden }: SungNote): string {
  const type = pitch === "shout" ? "F" : pitch === "rap" ? (golden ? "G" : "R") : (golden ? "*" : ":");
  return `${type} ${startTick} ${endTick - startTick} ${typeof pitch === "number" ? pitch - 60 : 0} ${text}`;
}

function partRows(lines: SungNote[][]): string[] {
  return lines.flatMap((line, i) => [...(i === 0 ? [] : [`- ${lines[i - 1].at(-1)?.endTick}`]), ...line.map(noteRow)]);
}

/** The song as an UltraStar 1.x file. */
export function writeChart(song: DemoSong): string {
  const duet = song.parts.length > 1;
  return [
    "#VERSION:1.1.0",
    `#TITLE:${song.title}`,
    `#ARTIST:${song.artist}`,
    "#LANGUAGE:English",
    `#GENRE:${song.genre}`,
    "#EDITION:Descant demo songs",
    `#COMMENT:To the tune of ${song.origin}`,
    `#MP3:${FILES.audio}`,
    `#AUDIO:${FILES.audio}`,
    `#COVER:${FILES.cover}`,
    // UltraStar counts four of its beats to each that this header states.
    `#BPM:${song.bpm * TICKS_PER_BEAT / 4}`,
    `#GAP:${LEAD_IN_MS}`,
    ...(duet ? song.parts.map(({ name }, part) => `#P${part + 1}:${name}`) : []),
    ...song.parts.flatMap((_, part) => [...(duet ? [`P${part + 1}`] : []), ...partRows(sungLines(song, part))]),
    "E\n",
  ].join("\n");
}
