import type { Line, Song } from "../../song.ts";
import { hoursMinutesAndSeconds, scriptOf } from "../cues/script.ts";
import { EVERYONE } from "../cues/voices.ts";
import { EVENT_FIELDS } from "./ass.ts";
import { MS_PER_UNIT } from "./karaoke_text.ts";

/** White words turn yellow as they are sung. Colours are alpha, blue, green, red. */
const STYLES = [
  "Format: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, BackColour, Bold, Italic, " +
  "Underline, StrikeOut, ScaleX, ScaleY, Spacing, Angle, BorderStyle, Outline, Shadow, Alignment, MarginL, MarginR, " +
  "MarginV, Encoding",
  "Style: Default,Arial,72,&H0000D7FF,&H00FFFFFF,&H00000000,&H80000000,-1,0,0,0,100,100,0,0,1,4,0,2,60,60,130,1",
  "Style: Translation,Arial,44,&H00FFFFFF,&H00FFFFFF,&H00000000,&H80000000,0,-1,0,0,100,100,0,0,1,3,0,2,60,60,60,1",
];

/** ASS cannot escape a backslash, so one that would begin a code becomes its full-width twin. */
function escape(text: string): string {
  return text.replace(/\\(?=[Nnh{}]|$)/g, "＼").replace(/[{}]/g, "\\$&");
}

function karaokeText({ syllables }: Line): string {
  return syllables.map(({ text, startMs, endMs }, at) => {
    const pauseMs = (syllables.at(at + 1)?.startMs ?? endMs) - endMs;
    return `{\\kf${(endMs - startMs) / MS_PER_UNIT}}${escape(text)}${
      pauseMs > 0 ? `{\\k${pauseMs / MS_PER_UNIT}}` : ""
    }`;
  }).join("");
}

export function writeAss(song: Song): string {
  const events = scriptOf(song, MS_PER_UNIT).flatMap((line) => {
    const times = [line.startMs, line.endMs].map((ms) => hoursMinutesAndSeconds(ms, 2));
    const name = line.voice === null ? EVERYONE : song.voices[line.voice].name.replaceAll(",", ";");
    const event = (style: string, text: string): string =>
      `Dialogue: ${[0, ...times, style, song.voices.length > 1 ? name : "", 0, 0, 0, "", text].join(",")}`;
    const sung = event("Default", karaokeText(line));
    return line.translation ? [sung, event("Translation", escape(line.translation))] : sung;
  });
  const info = [`Title: ${song.title}`, ...song.artist ? [`Artist: ${song.artist}`] : []];
  return [
    ["[Script Info]", ...info, "ScriptType: v4.00+", "PlayResX: 1920", "PlayResY: 1080", "ScaledBorderAndShadow: yes"],
    ["[V4+ Styles]", ...STYLES],
    ["[Events]", `Format: ${EVENT_FIELDS.join(", ")}`, ...events],
  ].map((rows) => `${rows.join("\n")}\n`).join("\n");
}
