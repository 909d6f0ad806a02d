import { decodeHTMLStrict } from "entities/decode";
import { parseClockTime } from "../cues/clock_time.ts";
import { ifSung, type Piece } from "../cues/cue.ts";

/** What one singer has in a cue. */
interface Turn {
  name: string | null;
  pieces: Piece[];
}

/** Only known tags, as SRT has no escapes and `<3` is text there. `{\an8}` is borrowed from ASS. */
const TAG = /(<\/?(?:[biucvs]|font|span|lang|ruby|rt|br)\b[^<>]{0,400}>|<[\d:.,]{3,20}>|\{\\[^{}]{0,400}\})/i;
/** Captions put notes around whatever is sung. */
const NOTES = /[♪♫♬♩]/g;

/** Reads the markup of an SRT or WebVTT cue: word times, singers and ruby. */
export function parseCueText(text: string): Turn[] {
  const turns: Turn[] = [{ name: null, pieces: [{ atMs: null, text: "" }] }];
  let inReading = false;
  /** The text since a `<ruby>` or the last reading. */
  let base = "";
  text.split(TAG).forEach((part, at) => {
    const { pieces } = turns.at(-1)!;
    const piece = pieces.at(-1)!;
    if (at % 2 === 0) {
      const words = decodeHTMLStrict(part).replace(NOTES, "");
      if (!inReading) {
        piece.text += words;
        base += words;
      } else if (words.trim() !== "") {
        piece.ruby = (piece.ruby ?? "") + words.trim();
        (piece.readings ??= []).push({ base: base.trim(), ruby: words.trim() });
        base = "";
      }
      return;
    }
    const atMs = parseClockTime(part.slice(1, -1));
    const name = /^<v(?:\.\S*)?\s(.*)>$/i.exec(part)?.[1];
    if (atMs !== null || name || /^<ruby/i.test(part)) base = "";
    if (atMs !== null) pieces.push({ atMs, text: "" });
    else if (name) turns.push({ name: decodeHTMLStrict(name).trim(), pieces: [{ atMs: null, text: "" }] });
    else if (/^<br/i.test(part)) piece.text += " ";
    else if (/^<\/?(?:rt|ruby)/i.test(part)) inReading = /^<rt/i.test(part);
  });
  return turns.map(({ name, pieces }) => ({ name, pieces: ifSung(pieces) }));
}
