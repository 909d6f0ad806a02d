import { median } from "./sorted.ts";

interface Timed {
  ms: number;
  text: string;
}

/** In Latin letters. A line that the file marks is left whole up to `marked`. */
const WIDTH = { best: 30, slack: 14, marked: 60 };
const MOST_SYLLABLES = 40;
/** Words this far apart are not one line, whatever the file says. */
const INTERLUDE_MS = 8000;
/** What is gained by breaking at each sign of a phrase's end, beside a cost of 1 for being `slack` off the best width. */
const GAIN = { eachDoublingOfPause: 1.5, sentence: 2, comma: 1, capital: 1, insideWord: -20, always: -1.5 };
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/gu;
/** Scripts that put no spaces between words, less the small kana and marks that cannot begin a line. */
const MAY_BEGIN_LINE =
  /^(?![ぁぃぅぇぉっゃゅょんァィゥェォッャュョン])[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

function widthOf({ text }: Timed): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function partsWords(before: Timed, after: Timed): boolean {
  return after.text !== "" && (/\s$/.test(before.text) || /^\s/.test(after.text) || MAY_BEGIN_LINE.test(after.text));
}

function gainOf(before: Timed, after: Timed, paceMs: number): number {
  const end = before.text.trimEnd().slice(-2);
  return GAIN.always + GAIN.eachDoublingOfPause * Math.log2(Math.max(after.ms - before.ms, 1) / paceMs) +
    (/[.!?。！？]/.test(end) ? GAIN.sentence : /[,;:、]/.test(end) ? GAIN.comma : 0) +
    (/^\s*(?!I\b)\p{Lu}(?!\p{Lu})/u.test(after.text) ? GAIN.capital : 0) +
    (partsWords(before, after) ? 0 : GAIN.insideWord);
}

/** The cheapest set of breaks, by dynamic programming over where each line begins. */
function wrap<T extends Timed>(words: T[]): T[][] {
  const paceMs = Math.max(1, median(words.slice(1).map((word, index) => word.ms - words[index].ms)));
  const widths = words.map(widthOf), costs = [0], begins = [0];
  for (let end = 1; end <= words.length; end++) {
    const gain = end < words.length ? gainOf(words[end - 1], words[end], paceMs) : 0;
    costs[end] = Infinity;
    for (let begin = end - 1, width = 0; begin >= Math.max(0, end - MOST_SYLLABLES); begin--) {
      width += widths[begin];
      const cost = costs[begin] + ((width - WIDTH.best) / WIDTH.slack) ** 2 - gain;
      if (cost < costs[end]) [costs[end], begins[end]] = [cost, begin];
    }
  }
  const lines: T[][] = [];
  for (let end = words.length; end > 0; end = begins[end]) lines.push(words.slice(begins[end], end));
  return lines.reverse();
}

/** Parts what is too long to show as one line, at its pauses and punctuation. */
export function breakLines<T extends Timed>(words: T[]): T[][] {
  const passages: T[][] = [];
  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    if (!before || (word.ms - before.ms > INTERLUDE_MS && partsWords(before, word))) passages.push([]);
    passages[passages.length - 1].push(word);
  }
  const isLong = (passage: T[]): boolean => passage.reduce((sum, word) => sum + widthOf(word), 0) > WIDTH.marked;
  return passages.flatMap((passage) => isLong(passage) ? wrap(passage) : [passage]);
}
