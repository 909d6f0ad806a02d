/** UltraStar charts: unversioned, 1.x and 2.x, after github.com/UltraStar-Deluxe/format. */

import { MAX_SONG_MS } from "../../limits.ts";
import { quote, type Report } from "../../report.ts";
import { type Song, sungSpan } from "../../song.ts";
import type { SongDraft, SongFormat } from "../format.ts";
import { type BeatClock, beatClock } from "./beat_clock.ts";
import type { Headers } from "./headers.ts";
import { dealParts } from "./parts.ts";
import { isNote, parseRows } from "./rows.ts";
import { timedLines } from "./timed_lines.ts";

const NEWEST_VERSION = 2;
const TYPICAL_HEADER = /^#\s*(?:TITLE|ARTIST|BPM|MP3|AUDIO)\s*:/i;

type Playback = Pick<Song, "startMs" | "endMs" | "videoGapMs" | "previewStartMs" | "medley">;

function majorVersion(headers: Headers, report: Report): number {
  const text = headers.text("VERSION");
  if (text === null) return 0;
  const major = Number(/^v?(\d+)(?:[.,]|$)/i.exec(text)?.[1]);
  if (major > NEWEST_VERSION) {
    throw report.refusal(headers.line("VERSION"), `UltraStar version ${quote(text)} is newer than Descant can read`);
  }
  if (!Number.isNaN(major)) return major;
  report.warn(headers.line("VERSION"), `Read the unknown version ${quote(text)} as version 1`);
  return 1;
}

function playback(headers: Headers, version: number, clock: BeatClock, report: Report): Playback {
  const time = (key: string, toMs = (value: number) => value): number | null => {
    const value = headers.number(key);
    if (value === null) return null;
    const ms = toMs(value);
    if (Math.abs(ms) <= MAX_SONG_MS) return ms;
    report.warn(headers.line(key), `Skipped #${key}: ${value} lies far outside the song`);
    return null;
  };
  const secondsBeforeV2 = (value: number): number => version >= 2 ? value : Math.round(value * 1e6) / 1e3;
  const startMs = Math.max(0, time("START", secondsBeforeV2) ?? 0);
  // Editors write 0 for "not set".
  let endMs = time("END") || null;
  if (endMs !== null && endMs <= startMs) {
    report.warn(headers.line("END"), "Skipped #END: it is not after the start of the song");
    endMs = null;
  }
  const previewStartMs = time("PREVIEWSTART", secondsBeforeV2);
  const [from, to] = ["MEDLEYSTART", "MEDLEYEND"].map((key) => time(key) ?? time(`${key}BEAT`, clock));
  return {
    startMs,
    endMs,
    videoGapMs: time("VIDEOGAP", secondsBeforeV2) ?? 0,
    previewStartMs: previewStartMs !== null && previewStartMs >= 0 ? previewStartMs : null,
    medley: from !== null && to !== null && from >= 0 && from < to ? { startMs: from, endMs: to } : null,
  };
}

function read(rows: string[], report: Report): SongDraft {
  const { headers, body } = parseRows(rows, report);
  const version = majorVersion(headers, report);
  const singer = (voice: number): string | null => headers.text(`P${voice}`, `DUETSINGERP${voice}`);
  const relative = /^(yes|true|on|1)$/i.test(headers.text("RELATIVE") ?? "");
  const { parts, tempi } = dealParts(body, { relative, thirdSinger: singer(3) !== null }, report);
  if (parts.length === 0) throw report.refusal(null, "it has no notes");
  const clock = beatClock(headers, version, tempi, report);
  const voices = parts.map(({ voice, lines }) => ({
    name: singer(voice) ?? `P${voice}`,
    lines: timedLines(lines, clock, report),
  }));
  const played = playback(headers, version, clock, report);
  if (!sungSpan({ voices, ...played })) {
    report.warn(headers.line("START") ?? headers.line("END"), "No note falls in the part of the song that is played");
  }
  for (const key of ["TITLE", "ARTIST"]) if (headers.line(key) === null) report.warn(null, `There is no #${key}`);
  return {
    title: headers.text("TITLE") ?? undefined,
    artist: headers.text("ARTIST") ?? undefined,
    media: {
      audio: headers.text("AUDIO", "MP3"),
      instrumental: headers.text("INSTRUMENTAL", "INSTRUMENTALAUDIO"),
      vocals: headers.text("VOCALS", "VOCALSAUDIO"),
      video: headers.text("VIDEO"),
      cover: headers.text("COVER"),
      background: headers.text("BACKGROUND"),
    },
    voices,
    ...played,
    album: headers.text("ALBUM"),
    language: headers.text("LANGUAGE"),
    genre: headers.text("GENRE"),
    year: Number(/\b\d{4}\b/.exec(headers.text("YEAR") ?? "")?.[0]) || null,
  };
}

export const ultrastar: SongFormat = {
  id: "ultrastar",
  name: "UltraStar",
  extensions: [],
  evidence: (sample) => sample.filter((row) => TYPICAL_HEADER.test(row) || isNote(row)).length,
  read,
};
