/** In shorter words, one typo makes almost any other word. */
const SHORTEST_WORD = 3;
const SHORTEST_BEGINNING = 5;
const MOST_GUESSES = 40;

/** Whether one letter wrong, missing, added or swapped makes `typed` of `word`, or, if allowed, of its beginning. */
function isOneTypoFrom(typed: string, word: string, unfinished: boolean): boolean {
  if (word.length < typed.length - 1 || (!unfinished && word.length > typed.length + 1)) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const restFits = (typedFrom: number, wordFrom: number): boolean => {
    const left = typed.length - typedFrom;
    for (let step = 0; step < left; step++) if (typed[typedFrom + step] !== word[wordFrom + step]) return false;
    return unfinished || word.length - wordFrom === left;
  };
  return at < typed.length && (restFits(at + 1, at + 1) || restFits(at, at + 1) || restFits(at + 1, at) ||
    (typed[at] === word[at + 1] && typed[at + 1] === word[at] && restFits(at + 2, at + 2)));
}

/** The words of all titles and artists, for guessing what a misspelt one was meant to be. */
export class Spelling {
  readonly #words: string[];

  /** Takes the words parted by spaces. */
  constructor(words: string) {
    this.#words = words.split(" ").sort();
  }

  /** Whether any word begins so. */
  knows(beginning: string): boolean {
    return this.#firstFrom(beginning)?.startsWith(beginning) ?? false;
  }

  /** What may have been meant, those nearest in length first. A guess is two words where a space was left out. */
  guesses(typed: string): string[] {
    if (typed.length < SHORTEST_WORD || /^[\d_]+$/.test(typed)) return [];
    const unfinished = typed.length >= SHORTEST_BEGINNING;
    const near = this.#words.filter((word) => isOneTypoFrom(typed, word, unfinished))
      .sort((a, b) => a.length - b.length).slice(0, MOST_GUESSES);
    for (let at = 1; at < typed.length; at++) {
      const [first, second] = [typed.slice(0, at), typed.slice(at)];
      if (this.#firstFrom(first) === first && this.#firstFrom(second) === second) near.push(`${first} ${second}`);
    }
    return near;
  }

  #firstFrom(text: string): string | undefined {
    let [low, high] = [0, this.#words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#words[middle] < text) low = middle + 1;
      else high = middle;
    }
    return this.#words[low];
  }
}
