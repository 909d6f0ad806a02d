import { quote, type Report } from "../../report.ts";
import { BOTH, type Cue, ifSung, piecesOf, textOf, type Word } from "../cues/cue.ts";
import { voicesOf } from "../cues/voices.ts";
import type { SongDraft } from "../format.ts";
import { untimedLines } from "../untimed.ts";
import { YamlFields } from "./yaml_fields.ts";

/** Fewer lines may follow each other without a breath by chance. */
const LINES_TO_TELL_CONVERSION = 4;

function wordOf(fields: YamlFields, report: Report): Word & { startMs: number } {
  const startMs = fields.number("start_ms");
  if (startMs === null) throw report.refusal(fields.line, "start_ms is missing");
  return { text: fields.text("text") ?? "", startMs, endMs: fields.number("end_ms") };
}

/** Words should carry their own spaces. Where they do not, the line's text tells where those go. Null if they differ. */
function spacedLike(text: string, words: Word[]): Word[] | null {
  let at = text.length - text.trimStart().length;
  const spaced: Word[] = [];
  for (const word of words) {
    const [from, bare] = [at, word.text.trim()];
    if (!text.startsWith(bare, at)) return null;
    for (at += bare.length; /\s/.test(text[at] ?? "");) at++;
    spaced.push({ ...word, text: text.slice(from, at) });
  }
  return at === text.length ? spaced : null;
}

function cueOf(fields: YamlFields, report: Report): Cue {
  const { text, startMs, endMs } = wordOf(fields, report);
  const words = fields.list("words").map((word) => wordOf(word, report));
  const spaced = spacedLike(text, words);
  if (words.length > 0 && text !== "" && !spaced) {
    report.warn(fields.line, `The words do not spell the line ${quote(text)}, and are shown instead of it`);
  }
  const pieces = words.length > 0 ? piecesOf(spaced ?? words) : ifSung([{ atMs: null, text }]);
  report.countPieces(fields.line, pieces);
  return { line: fields.line, startMs, endMs, singer: BOTH, pieces };
}

/** In a file made from LRC each line ends where the next begins, however long the break, so its ends say nothing. */
function withoutMadeUpEnds(cues: Cue[]): Cue[] {
  const converted = cues.length >= LINES_TO_TELL_CONVERSION &&
    cues.every(({ endMs, pieces }, at) =>
      pieces.length <= 1 && (at === cues.length - 1 || endMs === cues[at + 1].startMs)
    );
  return converted ? cues.map((cue, at) => at < cues.length - 1 ? { ...cue, endMs: null } : cue) : cues;
}

export function readLyricsfile(rows: string[], report: Report): SongDraft {
  // Text copied from a web page has no-break spaces, which YAML does not take for spaces.
  const file = YamlFields.parse(rows.join("\n").replaceAll("\u00a0", " "), report);
  const version = file.text("version");
  if (version === null) report.warn(null, "There is no version, so it was read as Lyricsfile 1.0");
  else if (!/^1(?:\.|$)/.test(version.trim())) {
    throw report.refusal(null, `it is Lyricsfile version ${quote(version)}, and Descant reads version 1`);
  }
  const metadata = file.fields("metadata");
  if (metadata?.number("offset_ms")) report.warn(metadata.line, "Skipped offset_ms: the format does not yet define it");
  const durationMs = metadata?.number("duration_ms") ?? null;
  const about = {
    title: metadata?.text("title") || undefined,
    artist: metadata?.text("artist") || undefined,
    album: metadata?.text("album"),
    language: metadata?.text("language"),
    durationMs: durationMs ?? undefined,
  };
  const cues = file.list("lines").map((line) => cueOf(line, report));
  if (cues.some(({ pieces }) => textOf(pieces) !== "")) {
    return { ...about, voices: voicesOf(withoutMadeUpEnds(cues), [], durationMs, report) };
  }
  if (/^(?:true|yes)$/i.test(metadata?.text("instrumental") ?? "")) return { ...about, instrumental: true, voices: [] };
  const untimed = untimedLines(file.text("plain")?.split("\n") ?? [], report);
  if (untimed.length === 0) {
    throw report.refusal(null, "it has no lines and no plain text, and is not marked instrumental");
  }
  return { ...about, voices: [], untimed };
}
