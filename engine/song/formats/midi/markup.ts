/** The words of one event, or of as much of it as lies in one line. */
export interface Piece {
  tick: number;
  /** Empty where only the ruby goes on. */
  text: string;
  ruby: string;
  startsLine: boolean;
}

/** Each gives more characters a meaning: Soft Karaoke and RP-017, then RP-026, then XF. */
export type Dialect = "plain" | "rp026" | "xf";

const TAG = /\{[@#][^{}]*\}?/g;
const ESCAPES: Record<string, string> = { r: "\n", n: "\n", t: " " };
const ENDS_IN_KANJI = /[\p{sc=Han}々ヶ]$/u;
/** Marks that a syllable is held over another note, which the melody shows anyway. */
const HELD = /^\s*[-_~+=*]+(?=\s*$)/;

export function hasTags(text: string): boolean {
  return /\{[@#]/.test(text);
}

/** Takes the control characters out of decoded events. Ruby and the start of a line both carry from one to the next. */
export function readMarkup(events: { tick: number; text: string }[], dialect: Dialect): Piece[] {
  const pieces: Piece[] = [];
  let startsLine = true, closer: string | null = null;
  for (const event of events) {
    const source = event.text.replace(TAG, "").replace(HELD, ""), lastShown = source.trimEnd().length - 1;
    let text = "", ruby = "";
    const flush = (): void => {
      const last = pieces.at(-1);
      if (text.trim() !== "" || (ruby.trim() !== "" && !startsLine)) {
        pieces.push({ tick: event.tick, text, ruby: ruby.trim(), startsLine });
        startsLine = false;
      } else if (last && text !== "") last.text += " ";
      text = ruby = "";
    };
    const endLine = (): void => {
      flush();
      [startsLine, closer] = [true, null];
    };
    const add = (character: string): void => {
      if (character === "\n" || character === "\r") endLine();
      else if (closer) ruby += character;
      else text += character;
    };
    let blank = true;
    for (let at = 0; at < source.length; at++) {
      const character = source[at], next = source[at + 1] ?? "", atEdge = blank || at === lastShown;
      const escapes = dialect === "xf" ? next !== "" : dialect === "rp026" && /[rnt\\{}[\]]/.test(next);
      const afterKanji = "[(".includes(character) && ENDS_IN_KANJI.test(text.slice(-2));
      if (character === "\\" && escapes) add(ESCAPES[source[++at]] ?? next);
      else if ((character === "/" || character === "\\") && (atEdge || dialect === "xf")) endLine();
      else if (character === closer) closer = null;
      else if (character === "[" && !closer && (dialect === "plain" ? afterKanji : !blank)) closer = "]";
      else if (character === "(" && !closer && dialect === "xf" && afterKanji) closer = ")";
      else if (character === "<" && (dialect === "xf" || (at === 0 && !source.includes(">")))) endLine();
      else if (dialect === "xf" && "^>%".includes(character)) add(character === "%" ? "" : " ");
      else {
        add(character);
        blank &&= character.trim() === "";
      }
    }
    flush();
  }
  return pieces;
}

/**
 * Notation programs end a syllable with a hyphen where its word goes on, and often write no spaces. This gives such
 * words the spaces that other files have.
 */
export function spaceWords(pieces: Piece[]): void {
  const share = (pattern: RegExp): number => pieces.filter(({ text }) => pattern.test(text)).length / pieces.length;
  const hyphenated = share(/\p{L} ?-\s*$/u) > 0.08;
  const spacedScript = share(/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u) > 0.5;
  const unspaced = spacedScript && share(/^\s|\s$/) < 0.05 && (hyphenated || pieces.length >= 8);
  for (const piece of pieces) {
    const trimmed = piece.text.trimEnd();
    if (hyphenated && trimmed.endsWith("-")) piece.text = trimmed.slice(0, -1).trimEnd();
    else if (unspaced) piece.text += " ";
  }
}
