import type { Report } from "../../report.ts";
import type { Line, Voice } from "../../song.ts";
import type { SongDraft } from "../format.ts";
import { decoderFor } from "./decode_events.ts";
import { lyricSources, trackName } from "./lyric_sources.ts";
import { type Lyric, readLyrics } from "./lyrics.ts";
import { findMelody, type Hints, type Setting, withDoublings } from "./melody.ts";
import { readMidiFile } from "./midi_file.ts";
import { checkLength, type Note, type Sequence, sequenceOf } from "./sequence.ts";
import { setWords } from "./set_words.ts";
import { songFacts } from "./song_facts.ts";
import { type Strand, strandsOf } from "./strands.ts";
import { tempoMap } from "./tempo_map.ts";
import { readXf } from "./xf.ts";

/** A file as both the chart and the synthesiser need it. Coming from one reading, the two cannot drift apart. */
export interface Score {
  draft: SongDraft & { durationMs: number };
  sequence: Sequence;
  /** The notes that the singer takes over. */
  melody: Set<Note>;
}

/** For the last notes to die away. */
const TAIL_MS = 2000;
const MELODY_NAME = /melod|\bvocal|\bvoice\b|\bvox\b|\bguide\b|\bcanto\b|\bchant\b|gesang|\bvoz\b|sopran/i;
const BACKING_NAME = /back|\bbg|harmon|counter|contra|choir|chorus|ooh|aah|synth/i;

function voicesOf(lines: Line[], lyrics: Lyric[][]): Voice[] {
  if (lines.length === 0) return [];
  const parts = lyrics.map(([{ part }]) => part);
  if (!parts.includes("m") || !parts.includes("f")) return [{ name: "P1", lines }];
  return [
    { name: "Male", lines: lines.filter((_, at) => parts[at] !== "f") },
    { name: "Female", lines: lines.filter((_, at) => parts[at] !== "m") },
  ];
}

function settingsOf(lyrics: Lyric[][], strands: Strand[], hints: Hints, report: Report): (Setting | null)[] {
  const sung = lyrics.filter(([{ part }]) => part !== "w"), found = findMelody(sung, strands, hints);
  const missing = found.filter((setting) => !setting).length;
  if (missing > 0 && missing === sung.length) {
    report.warn(null, "No channel's notes fit the words, so the song is scored on timing");
  } else if (missing > 0) {
    report.warn(null, `No notes fit ${missing} of the ${sung.length} lines, which are not scored`);
  }
  const byLine = new Map(sung.map((line, at) => [line, found[at]]));
  return lyrics.map((line) => byLine.get(line) ?? null);
}

export async function readScore(bytes: Uint8Array, report: Report): Promise<Score> {
  const file = readMidiFile(bytes, report), { tracks } = file, timeOf = tempoMap(file, report);
  const sequence = sequenceOf(file, timeOf, report), xf = readXf(tracks), sources = lyricSources(tracks, timeOf);
  const decode = await decoderFor(sources[0]?.events.map(({ data }) => data) ?? [], xf?.characterSet ?? "", report);
  const { lines: lyrics, tags } = readLyrics(sources, { xf, decode, timeOf, report });
  if (sequence.notes.length === 0) {
    if (lyrics.length === 0) throw report.refusal(null, "it is a MIDI file with neither notes nor words");
    report.warn(null, "The file has words but no music");
  }

  const strands = strandsOf(sequence.notes), names = tracks.map(trackName);
  const alone = (track: number): boolean => strands.filter((strand) => strand.track === track).length === 1;
  const settings = settingsOf(lyrics, strands, {
    declared: xf?.melodyChannels ?? [],
    namedTracks: [...names.keys()].filter((at) => MELODY_NAME.test(names[at]) && !BACKING_NAME.test(names[at]))
      .filter(alone),
    wordTracks: sources.slice(0, 1).map(({ track }) => track).filter(alone),
  }, report);
  const { lines, sung } = setWords(lyrics, settings);
  // Words were counted as they were read; these are the further notes over which they are held.
  for (let extra = sung.length - lyrics.flat().length; extra > 0; extra--) report.countSyllable(null, "");
  const melody = withDoublings(sung, strands);
  const melodyChannels = [...new Set(melody.values().map(({ channel }) => channel))].sort((a, b) => a - b);
  const endMs = lines.reduce((latest, line) => Math.max(latest, line.endMs), sequence.endMs);
  checkLength(endMs, report);
  const draft = {
    ...songFacts(tracks, tags, xf !== null, decode),
    voices: voicesOf(lines, lyrics),
    instrumental: lines.length === 0,
    synthesised: { melodyChannels },
    durationMs: Math.round(endMs) + TAIL_MS,
  };
  return { draft, sequence, melody };
}
