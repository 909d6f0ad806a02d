import type { Line, Syllable } from "./song.ts";

/** Shown for a line that is sung without words. */
const WORDLESS = "♪";

/**
 * Makes a line of one or more syllables in time order. Files put the space between words before a syllable, after it,
 * or both; here it becomes one space at the end of the word.
 */
export function makeLine(written: Syllable[]): Line {
  let previous: Syllable | undefined;
  let parted = false;
  const syllables = written.map((source) => {
    const syllable = { ...source, text: source.text.replace(/\s+/g, " ").trim() };
    parted ||= /^\s/.test(source.text);
    if (syllable.text === "") return syllable;
    if (parted && previous) previous.text += " ";
    parted = /\s$/.test(source.text);
    return previous = syllable;
  });
  if (!previous) syllables[0].text = WORDLESS;
  return {
    startMs: syllables[0].startMs,
    endMs: syllables.reduce((latest, { endMs }) => Math.max(latest, endMs), 0),
    text: syllables.map(({ text }) => text).join(""),
    syllables,
  };
}
