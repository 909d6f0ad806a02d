/**
 * Most of the cost of reading an UltraStar chart is in notes that no list shows. Where a voice's notes are in order,
 * three of them settle all that the index holds: the first (where singing starts), the last (where it ends), and the
 * last that can be scored (whether any can). So a tidy chart is cut down to those, for the real reader to read. The
 * other notes are passed over as bytes, making neither a text nor an object.
 */

import { ByteRows } from "./byte_rows.ts";

/** Headers that make the end of the singing depend on other notes than the last. */
const MOVES_THE_END = /^#\s*(?:RELATIVE|END)\s*:/im;
/** A first line that ends in space may mean that all lines are padded. */
const FIRST_HEADER = /^#.*\S\r?\n/;
/** What the reader takes out of a text, or takes for the end of a line. */
// deno-lint-ignore no-control-regex
const UNUSUAL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\u2028\u2029\ufeff]|\r(?!\n)/;
const [HEADER, BREAK, VOICE, END, FREE, SPACE, LF, CR, TILDE, ZERO] = new TextEncoder().encode("#-PEF \n\r~0");
const IS_NOTE = Uint8Array.from({ length: 256 }, (_, byte) => +":*FRG".includes(String.fromCharCode(byte)));
const MOST_PITCH = 99;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Notes are known by where their rows begin, and -1 is none. */
class Voice {
  #last = -1;
  #firstBeat = 0;
  #notes = 0;
  #lastBeat = 0;
  #lastEnd = 0;
  #latestEnd = 0;
  #lastIsScorable = false;
  /** The latest note with something to hit that the next note leaves time for. */
  #scored = -1;
  #beatAfterScored = 0;

  constructor(readonly mark: string) {}

  get isEmpty(): boolean {
    return this.#notes === 0;
  }

  /** False for a note that is out of order. */
  add(row: number, beat: number, length: number, scorable: boolean): boolean {
    if (beat < this.#lastBeat) return false;
    if (this.#lastIsScorable && beat > this.#lastBeat) {
      this.#scored = this.#last;
      this.#beatAfterScored = beat;
    }
    if (this.#notes++ === 0) this.#firstBeat = beat;
    this.#last = row;
    this.#lastBeat = beat;
    this.#lastEnd = beat + length;
    this.#lastIsScorable = scorable && length > 0;
    this.#latestEnd = Math.max(this.#latestEnd, this.#lastEnd);
    return true;
  }

  /** Null where the last note is not the last to end. */
  abridged(rowAt: (start: number) => string): string[] | null {
    if (this.#lastEnd < this.#latestEnd) return null;
    if (this.#notes === 0) return [this.mark];
    // These stand for times alone: that of the first note, and that at which the scored one may be cut off.
    const moment = (beat: number): string => `F ${beat} 0 0 a`;
    const scored = this.#scored < 0 ? [] : [rowAt(this.#scored), moment(this.#beatAfterScored)];
    return [this.mark, ...this.#notes > 1 ? [moment(this.#firstBeat)] : [], ...scored, rowAt(this.#last)];
  }
}

let sung = new Uint8Array(0);

/** Null for anything but a tidy chart, which must then be read whole. Throws for one that is not UTF-8. */
export function abridgeChart(bytes: Uint8Array): { rows: string[]; lyrics: string } | null {
  const rows = new ByteRows(bytes);
  while (rows.next() === HEADER || rows.next() === LF || rows.next() === CR) rows.skipRow();
  const headers = UTF8.decode(bytes.subarray(0, rows.at));
  if (!FIRST_HEADER.test(headers) || MOVES_THE_END.test(headers) || UNUSUAL.test(headers)) return null;
  if (sung.length < bytes.length) sung = new Uint8Array(bytes.length);
  let sungLength = 0;
  let voice = new Voice("");
  const voices = [voice];
  while (rows.at < bytes.length) {
    const start = rows.at;
    const kind = rows.next();
    if (IS_NOTE[kind]) {
      rows.at++;
      const beat = rows.take(SPACE) ? rows.number() : -1;
      const length = rows.take(SPACE) ? rows.number() : -1;
      const pitch = rows.take(SPACE) ? (rows.take(BREAK), rows.number()) : -1;
      if (beat < 0 || length < 0 || pitch < 0 || pitch > MOST_PITCH || !rows.take(SPACE)) return null;
      // A byte that continues a character could, once syllables are joined, pass for UTF-8.
      if (rows.next() >> 6 === 2 || !voice.add(start, beat, length, kind !== FREE)) return null;
      for (let byte = rows.next(); byte !== LF && byte !== CR && byte >= 0; rows.at++, byte = rows.next()) {
        if (byte !== TILDE) sung[sungLength++] = byte;
      }
    } else if (rows.take(BREAK)) {
      while (rows.take(SPACE) || rows.number() >= 0);
      sung[sungLength++] = LF;
    } else if (rows.take(VOICE)) {
      rows.take(SPACE);
      // Each voice must be in one piece, the first before the second.
      if (voices.length > 2 || !voices[0].isEmpty || !rows.take(ZERO + voices.length)) return null;
      voices.push(voice = new Voice(`P${voices.length}`));
      sung[sungLength++] = LF;
    } else if (rows.take(END)) {
      if (!rows.endRow() || UNUSUAL.test(UTF8.decode(bytes.subarray(rows.at)))) return null;
      break;
    }
    if (!rows.endRow()) return null;
  }
  const lyrics = UTF8.decode(sung.subarray(0, sungLength));
  const bodies = voices.map((voice) => voice.abridged((start) => UTF8.decode(rows.rowAt(start)).trimEnd() + " "));
  if (bodies.includes(null) || UNUSUAL.test(lyrics)) return null;
  return { rows: [...headers.normalize().split(/\r?\n/), ...bodies.flatMap((body) => body!)], lyrics };
}
