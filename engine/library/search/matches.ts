import type { Database } from "../../store/database.ts";
import { numbersOf } from "../index/open_index.ts";
import type { Spelling } from "./spelling.ts";
import { isUnspaced, keyOf, pairsOf, wordsOf } from "./words.ts";

const MOST_WORDS = 24;
/** With so many songs of that name, those that only have it in their words would never be scrolled to. */
const PLENTY = 200;
const SHORTEST_LYRIC = 3;

/** Characters of an unspaced script that follow each other are one phrase. */
function phrasesOf(query: string): string[] {
  const phrases = query.split(/\s+/).filter((part) => /[\p{L}\p{N}]/u.test(part)).flatMap((part) => {
    const found: string[] = [];
    for (const word of wordsOf(part)) {
      if (isUnspaced(word) && isUnspaced(found.at(-1) ?? "")) found[found.length - 1] += ` ${word}`;
      else found.push(word);
    }
    return found;
  });
  return (phrases.length > 0 ? phrases : wordsOf(query)).slice(0, MOST_WORDS);
}

function whole(phrase: string): string {
  return `"${phrase}"`;
}

function begun(phrase: string): string {
  return isUnspaced(phrase) ? whole(phrase) : `${whole(phrase)}*`;
}

function allOf(terms: string[]): string {
  return `(${[...new Set(terms)].join(" AND ")})`;
}

/** An unspaced phrase with any one character left open. */
function withGaps(phrase: string): string[] {
  const characters = phrase.split(" ");
  if (characters.length < 4 || characters.length > MOST_WORDS) return [];
  return characters.map((_, at) =>
    allOf(
      [characters.slice(0, at), characters.slice(at + 1)].filter((side) => side.length > 0).map((side) =>
        whole(side.join(" "))
      ),
    )
  );
}

/** The query with one typo put right, in each way that it could be. Empty where there is none. */
function corrected(phrases: string[], spelling: Spelling): string {
  const unknown = phrases.filter((phrase) => !isUnspaced(phrase) && !spelling.knows(phrase));
  // Two words that are unknown may be one word with a space in it.
  if (unknown.length > 2) return "";
  return phrases.flatMap((phrase, at) => {
    const instead = (term: string, count: number): string => allOf(phrases.map(begun).toSpliced(at, count, term));
    const joined = phrase + phrases[at + 1];
    const ways = at + 1 < phrases.length && spelling.knows(joined) ? [instead(begun(joined), 2)] : [];
    if (unknown.some((other) => other !== phrase)) return ways;
    const guesses = isUnspaced(phrase) ? withGaps(phrase) : spelling.guesses(phrase).map(whole);
    return guesses.length > 0 ? [...ways, instead(`(${guesses.join(" OR ")})`, 1)] : ways;
  }).join(" OR ");
}

function inLyrics(words: string[]): string {
  if (words.length > 1) {
    return allOf(pairsOf(words).map((pair, at) => at === words.length - 2 ? begun(pair) : whole(pair)));
  }
  if (words[0].length > SHORTEST_LYRIC) return begun(words[0]);
  return words[0].length === SHORTEST_LYRIC || isUnspaced(words[0]) ? whole(words[0]) : "";
}

/**
 * The songs that a query finds, in ranks: the very title or artist; all its words in them; their beginnings; the phrase
 * in the lyrics; and, where no name fits, names that are one typo away. A song may be in several ranks, and only those
 * that are `eligible` are given. Null for a query that asks for nothing.
 */
export function matchesOf(
  db: Database,
  query: string,
  spelling: () => Spelling,
  eligible: (song: number) => boolean,
): number[][] | null {
  const phrases = phrasesOf(query);
  if (phrases.length === 0) return null;
  const matching = (table: "names" | "lyrics", expression: string): number[] =>
    expression
      ? numbersOf(db, `SELECT rowid AS n FROM ${table} WHERE ${table} MATCH ?`, expression).filter(eligible)
      : [];
  const named = matching("names", allOf(phrases.map(begun)));
  const sung = named.length < PLENTY ? matching("lyrics", inLyrics(wordsOf(query).slice(0, MOST_WORDS))) : [];
  if (named.length === 0) {
    const near = matching("names", corrected(phrases, spelling()));
    // A slip that happens to be a common word must not bury the title that was meant.
    return sung.length < near.length || sung.length === 1 ? [sung, near] : [near, sung];
  }
  const called = (column: string): number[] =>
    numbersOf(db, `SELECT n FROM songs WHERE ${column} = ?`, keyOf(query)).filter(eligible);
  return [called("title_key"), called("artist_key"), matching("names", allOf(phrases.map(whole))), named, sung];
}
