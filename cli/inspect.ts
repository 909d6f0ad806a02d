import { loadSong } from "../engine/library/load_song.ts";
import { type Line, scoringMode, type Song, sungSpan, type Voice } from "../engine/song/song.ts";
import { type Command, userPath } from "./command.ts";

function clock(ms: number): string {
  const tenths = Math.round(ms / 100);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function mediaOf({ media, packed = {}, synthesised }: Song): Record<string, string | null> {
  const inside = Object.entries(packed).map(([role, { path, member }]) => [role, `${member ?? "a tag"} in ${path}`]);
  return { ...media, audio: media.audio ?? (synthesised ? "synthesised" : "none"), ...Object.fromEntries(inside) };
}

function facts(song: Song): string {
  const span = sungSpan(song);
  const scoring = scoringMode(song) === "pitch" ? "on pitch" : "on timing, as the song has no notes";
  const trimmed = song.startMs > 0 || song.endMs !== null;
  const rows: [string, string | number | null][] = [
    ["format", song.format],
    ["album", song.album],
    ["year", song.year],
    ["language", song.language],
    ["genre", song.genre],
    ["length", song.durationMs ? clock(song.durationMs) : null],
    ["played", trimmed ? `${clock(song.startMs)} to ${song.endMs === null ? "the end" : clock(song.endMs)}` : null],
    ["sung", span ? `${clock(span.startMs)} to ${clock(span.endMs)}` : song.instrumental ? "nothing" : null],
    ["scored", span ? scoring : "no, as no words are timed"],
    ...Object.entries(mediaOf(song)),
  ];
  return rows.filter(([, value]) => value !== null).map(([name, value]) => `  ${name.padEnd(14)}${value}`).join("\n");
}

function lyrics({ name, lines }: Voice): string {
  const syllables = lines.reduce((sum, line) => sum + line.syllables.length, 0);
  const row = ({ startMs, endMs, text, translation }: Line): string =>
    `${clock(startMs).padStart(8)} to ${clock(endMs).padEnd(7)} ${text}${translation ? `  (${translation})` : ""}`;
  return [`${name}: ${count(lines.length, "line")}, ${count(syllables, "syllable")}`, ...lines.map(row)].join("\n");
}

/** Warnings come last, where a long song does not scroll them out of sight. */
function summary(song: Song): string {
  const warnings = song.warnings.map(({ line, message }) => `  ${line === null ? "" : `Line ${line}: `}${message}`);
  return [
    `${[song.artist, song.title].filter(Boolean).join(" – ")}\n${facts(song)}`,
    ...song.voices.map(lyrics),
    ...(song.untimed ? [["Words without times", ...song.untimed.map((text) => `  ${text}`)].join("\n")] : []),
    warnings.length > 0 ? [count(warnings.length, "warning"), ...warnings].join("\n") : "No warnings",
  ].join("\n\n");
}

export const command: Command = {
  operands: "FILE",
  arity: [1, 1],
  flags: { json: { help: "Print the whole song as JSON, with every note" } },
  example: 'inspect "songs/Paper Boats/song.txt"',
  async run(args): Promise<void> {
    const song = await loadSong(userPath(args.operands[0]));
    console.log(args.has("json") ? JSON.stringify(song, null, 2) : summary(song));
  },
};
