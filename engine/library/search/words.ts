/** Turns names, lyrics and queries into the words that the index holds. */

import { searchText } from "../search_text.ts";

/** Scripts that do not part their words, or their words' endings, by spaces. Each character counts as a word. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|[[\p{L}\p{N}\p{M}]--[${UNSPACED}]]+`, "gv");
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "v");
/** What people leave out when they type a word: apostrophes, and the dots of R.E.M. */
const WITHIN_WORDS = /['’‘`ʼ]|(?<=(?:^|[^\p{L}\p{N}])\p{L})\.(?=\p{L}(?!\p{L}))/gu;

export function isUnspaced(word: string): boolean {
  return IS_UNSPACED.test(word);
}

/** Words hold only letters, digits and `_`, so that none can mean anything to FTS5. */
export function wordsOf(text: string): string[] {
  const plain = searchText(text).replace(WITHIN_WORDS, "");
  // Where there are only signs, as for the band "!!!", they are spelt out by their numbers.
  return plain.match(WORD) ??
    (plain.match(/\S+/g) ?? []).map((signs) => [...signs].map((sign) => `_${sign.codePointAt(0)}_`).join(""));
}

/** What a title or an artist is sorted and compared by: "Song 9" comes before "Song 10", and no name comes last. */
export function keyOf(name: string): string {
  return wordsOf(name).join(" ").replace(/\d+/g, (digits) => digits.padStart(6, "0")) || "\u{10ffff}";
}

/** Adds the other ways to type a word with a sign in it: "L'amour" is also "l amour", and "AC/DC" also "acdc". */
export function nameWords(name: string): string[] {
  const words = wordsOf(name);
  if (/^[a-z\d ]*$/i.test(name)) return words;
  const others = searchText(name).split(/\s+/).flatMap((written) => {
    const parts = written.match(WORD) ?? [];
    return parts.length > 1 && !parts.some(isUnspaced) ? [parts.join(""), ...parts] : [];
  });
  return [...words, ...others.filter((word) => !words.includes(word)), ...name.includes("&") ? ["and"] : []];
}

/**
 * Each word with the one after it. A phrase is looked up by its pairs, which are rare even where its words are in every
 * song, so that no search has to wade through the positions of "the" and "you".
 */
export function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, at) => `_${words[at]}_${word}`);
}
