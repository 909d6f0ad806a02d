/**
 * Most of the cost of reading an UltraStar chart is in notes that no list shows. Where a voice's notes are in order,
 * three of them settle all that the index holds: the first (where singing starts), the last (where it ends), and the
 * last that can be scored (whether any can). So a tidy chart is cut down to those, for the real reader to read.
 */

/** Headers that make the end of the singing depend on other notes than the last. */
const MOVES_THE_END = /^#\s*(?:RELATIVE|END)\s*:/im;
/** What the reader takes out of a text, or takes for the end of a line. */
// deno-lint-ignore no-control-regex
const UNUSUAL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\u2028\u2029\ufeff]|\r(?!\n)/;
/** A first line that ends in space may mean that all lines are padded. */
const HEADERS = /^#.*\S\r?\n(?:#.*\r?\n|\r?\n)*/;
const ROW = /(?:([:*FRG]) (\d{1,6}) (\d{1,4}) -?\d\d? (.*)|(-)[ \d]*|P ?([12]) *|(E) *|)(?:\r?\n|$)/y;

interface Note {
  row: string;
  beat: number;
  end: number;
}

class Voice {
  #first: Note | undefined;
  #last: Note | undefined;
  /** The latest note that has something to hit, and the latest such that the next note leaves time for. */
  #candidate: Note | undefined;
  #scored: Note | undefined;
  #latestEnd = 0;

  constructor(readonly mark: string) {}

  /** False for a note that is out of order. */
  add(note: Note, scorable: boolean): boolean {
    if (this.#last && note.beat < this.#last.beat) return false;
    if (this.#candidate && note.beat > this.#candidate.beat) this.#scored = this.#candidate;
    this.#candidate = scorable && note.end > note.beat ? note : undefined;
    this.#first ??= note;
    this.#last = note;
    this.#latestEnd = Math.max(this.#latestEnd, note.end);
    return true;
  }

  /** Null where the last note is not the last to end. */
  abridged(): string | null {
    if (!this.#last) return this.mark;
    if (this.#last.end < this.#latestEnd) return null;
    // The first note stands for its time alone: at its full length it might be scored where the chart cuts it off.
    const opening = this.#first === this.#last ? "" : `F ${this.#first!.beat} 0 0 a\n`;
    return this.mark + opening + (this.#scored?.row ?? "") + this.#last.row;
  }
}

/** Null for anything but a tidy chart, which must then be read whole. */
export function abridgeChart(text: string): { chart: string; lyrics: string } | null {
  const headers = HEADERS.exec(text)?.[0];
  if (!headers || MOVES_THE_END.test(headers) || UNUSUAL.test(text)) return null;
  const voices = [new Voice("")];
  let lyrics = "";
  ROW.lastIndex = headers.length;
  while (ROW.lastIndex < text.length) {
    const row = ROW.exec(text);
    if (!row) return null;
    if (row[1]) {
      const beat = +row[2];
      if (!voices[voices.length - 1].add({ row: row[0], beat, end: beat + +row[3] }, row[1] !== "F")) return null;
      lyrics += row[4];
    } else if (row[5]) lyrics += "\n";
    else if (row[6]) {
      // Each voice must be in one piece, the first before the second.
      if (+row[6] !== voices.length || (voices.length === 1 && voices[0].abridged() !== "")) return null;
      voices.push(new Voice(`P${row[6]}\n`));
      lyrics += "\n";
    } else if (row[7]) break;
  }
  const bodies = voices.map((voice) => voice.abridged());
  return bodies.includes(null) ? null : { chart: headers + bodies.join(""), lyrics: lyrics.replaceAll("~", "") };
}
