/** Advanced SubStation subtitles, and the older SSA, with or without karaoke tags. */

import { quote, type Report } from "../../report.ts";
import { parseClockTime } from "../cues/clock_time.ts";
import { BOTH, textOf } from "../cues/cue.ts";
import { foldTranslations } from "../cues/translations.ts";
import { type NamedCue, numberSingers, voicesOf } from "../cues/voices.ts";
import type { SongDraft, SongFormat } from "../format.ts";
import { parseKaraokeText } from "./karaoke_text.ts";

export const EVENT_FIELDS = [
  "Layer",
  "Start",
  "End",
  "Style",
  "Name",
  "MarginL",
  "MarginR",
  "MarginV",
  "Effect",
  "Text",
];
const PLACEHOLDER_TITLE = /^(?:default aegisub file|<untitled>|new subtitles|untitled)$/i;

interface Event {
  line: number;
  isComment: boolean;
  field(name: string): string;
}

type KaraokeCue = NamedCue & { timed: boolean };

function parseScript(rows: string[], report: Report): { info: Map<string, string>; events: Event[] } {
  const info = new Map<string, string>();
  const events: Event[] = [];
  let fields = EVENT_FIELDS.map((name) => name.toLowerCase());
  rows.forEach((row, index) => {
    const [, written, value] = /^([a-z ]{1,30}):(.*)$/is.exec(row.trim()) ?? [];
    const key = written?.trim().toLowerCase();
    if (key === "format") {
      const names = value.toLowerCase().split(",", 50).map((name) => name.trim().replace("actor", "name"));
      if (names.at(-1) === "text") fields = names;
    } else if (key === "dialogue" || key === "comment") {
      const [names, values] = [fields, value.split(",")];
      const field = (name: string): string =>
        name === "text" ? values.slice(names.length - 1).join(",") : values[names.indexOf(name)]?.trim() ?? "";
      if (values.length >= names.length) events.push({ line: index + 1, isComment: key === "comment", field });
      else if (key === "dialogue") {
        report.warn(index + 1, `Skipped ${quote(row)}: it lacks some of its ${names.length} fields`);
      }
    } else if (key && !info.has(key)) info.set(key, value.trim());
  });
  return { info, events };
}

/** Aegisub's templater turns the timed lines into comments, and adds a host of `fx` lines that only decorate them. */
function sungEvents(events: Event[]): Event[] {
  const effect = (event: Event): string => event.field("effect").toLowerCase();
  const templated = events.some((event) => effect(event) === "karaoke");
  return events.filter((event) => event.isComment ? effect(event) === "karaoke" : !templated || effect(event) !== "fx");
}

function cueOf({ line, field }: Event, report: Report): KaraokeCue[] {
  const [startMs, endMs] = [parseClockTime(field("start")), parseClockTime(field("end"))];
  if (startMs === null || endMs === null) {
    report.warn(line, `Skipped the event: ${quote(field(startMs === null ? "start" : "end"))} is not a time`);
    return [];
  }
  const { pieces, timed } = parseKaraokeText(field("text"), startMs);
  report.countPieces(line, pieces);
  return textOf(pieces) === "" ? [] : [{ line, startMs, endMs, name: field("name") || null, pieces, timed }];
}

function read(rows: string[], report: Report): SongDraft {
  const { info, events } = parseScript(rows, report);
  // Of lines that start together, the one with karaoke tags is sung, wherever it stands.
  const named = sungEvents(events).flatMap((event) => cueOf(event, report)).sort((a, b) => +b.timed - +a.timed);
  const { cues, names } = numberSingers(named, report);
  const title = info.get("title");
  return {
    title: title && !PLACEHOLDER_TITLE.test(title) ? title : undefined,
    artist: info.get("artist") || undefined,
    voices: voicesOf(foldTranslations(cues, ({ singer }) => singer !== BOTH), names, null, report),
  };
}

export const ass: SongFormat = {
  id: "ass",
  name: "ASS",
  extensions: [".ass", ".ssa"],
  evidence: (sample) =>
    /^\[Script Info\]/i.test(sample[0])
      ? Infinity
      : sample.filter((row) => /^\[Events\]|^Dialogue:.*,\d:\d\d:/i.test(row)).length,
  read,
};
