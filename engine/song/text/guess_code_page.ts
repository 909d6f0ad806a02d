import chardet from "chardet";
import iconv from "iconv-lite";
import { CODE_PAGES, type CodePage } from "./code_pages.ts";

const PUNCTUATION = /[\u00a0¡¿«»°´·©–—‘’‚“”„…€♪☆、。「」『』・〜\uff01-\uff5e\u3000]/;
const APOSTROPHE = /[’‘´·–—…\u00a0]/;
const ASCII_LETTER = /[a-z]/i;
/** Enough to decide on, however long the file is. */
const SAMPLE_LENGTH = 1500;
/** What chardet's full confidence, and a matching #LANGUAGE, are worth beside a perfect fit of 1. */
const STATISTICS_WEIGHT = 0.25;
const LANGUAGE_WEIGHT = 0.15;
/** Charged for each place down the list of pages, so that a rarer one has to show some evidence. */
const RARITY_COST = 0.004;

/** Whether a letter sits among its neighbours as letters of that script do. */
function sitsWell(script: CodePage["script"], before: string, letter: string, after: string): boolean {
  if (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(letter)) return false;
  if (script === "latin") return !(before > "\x7f" && after > "\x7f");
  // The second byte of a false ideograph is the ASCII letter that followed an accent, so one side is evidence too.
  return !ASCII_LETTER.test(before) && !ASCII_LETTER.test(after);
}

function isEveryday({ name, everyday }: CodePage, letter: string): boolean {
  if (!everyday) return true;
  const [first] = iconv.encode(letter, name);
  return everyday.some(([low, high]) => first >= low && first <= high);
}

/** The share of the characters outside ASCII that look right in the one language that suits them best. */
function fit(page: CodePage, text: string): number {
  const letters: string[] = [];
  let [marks, all] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const [before, character, after] = [text.charAt(at - 1), text[at], text.charAt(at + 1)];
    if (character <= "\x7f") continue;
    all++;
    if (PUNCTUATION.test(character)) {
      const insideWord = page.script !== "ideographs" && /\p{L}/u.test(before) && /\p{L}/u.test(after);
      if (!insideWord || APOSTROPHE.test(character)) marks++;
    } else if (sitsWell(page.script, before, character, after) && isEveryday(page, character)) {
      letters.push(character === "İ" ? character : character.toLowerCase());
    }
  }
  const known = Object.values(page.languages).map((usual) => letters.filter((letter) => usual.test(letter)).length);
  // Windows-1251 and KOI8-R read each other's small letters as capitals.
  const capitals = page.script === "alphabet" ? text.match(/[^\P{Lu}A-Z]/gu)?.length ?? 0 : 0;
  return (marks + Math.max(...known) - capitals / 4) / Math.max(all, 1);
}

/**
 * Names the likeliest code page. chardet alone goes wrong on songs, which are mostly numbers and have few accents, so it
 * sees only the words, and counts for less than whether the result is spelt like some language.
 *
 * @param words the words of the file, one character a byte
 * @param language what the file says it is in, if anything
 */
export function guessCodePage(words: string, language: string): string {
  const sample = iconv.encode(words.slice(0, SAMPLE_LENGTH), "latin1");
  const detected = chardet.analyse(sample);
  const scores = CODE_PAGES.map((page, rank) => {
    const confidence = detected.find(({ name }) => [page.name, ...page.detectedAs].includes(name))?.confidence ?? 0;
    const named = Object.keys(page.languages).some((name) => name !== "english" && language.includes(name));
    return fit(page, iconv.decode(sample, page.name)) + STATISTICS_WEIGHT * confidence / 100 +
      (named ? LANGUAGE_WEIGHT : 0) - RARITY_COST * rank;
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))].name;
}
