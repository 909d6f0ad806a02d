/** Judges how long words are sung for, where a file says only when they begin. */

const USUAL_MS_PER_SYLLABLE = 400;
const PACE_RANGE_MS = [150, 1200];
/** The last syllable of a line is commonly held. */
const HELD_SYLLABLES = 1;
/** Words may be drawn out to this many times their expected length before a break is the likelier reading. */
const STRETCH = 1.25;

/** Scripts with a syllable to each character, then runs of vowels in the scripts that write them. */
const SYLLABLE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\d]|[aeiouyæøœıаеиоуыэюяєіαεηιουω]+/gu;
const OTHER_LETTER =
  /[^\P{L}\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const OTHER_LETTERS_PER_SYLLABLE = 2;

/** A rough count, which is enough because the pace is measured by the same rule. */
function syllablesIn(text: string): number {
  const plain = text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").normalize("NFC");
  const others = (plain.match(OTHER_LETTER)?.length ?? 0) / OTHER_LETTERS_PER_SYLLABLE;
  return Math.max(1, (plain.match(SYLLABLE)?.length ?? 0) + others);
}

/**
 * A song's ms a syllable, from lines and the time that each has until the next. That time often includes a rest, so the
 * pace is taken a third of the way up from the quickest line.
 */
export function paceOf(lines: { text: string; roomMs: number }[]): number {
  const measured = lines.filter(({ roomMs }) => roomMs > 0 && roomMs < Infinity)
    .map(({ text, roomMs }) => roomMs / (syllablesIn(text) + HELD_SYLLABLES));
  // The usual pace has two votes, so that a song of very few lines is not measured by its one break.
  const paces = [...measured, USUAL_MS_PER_SYLLABLE, USUAL_MS_PER_SYLLABLE].sort((a, b) => a - b);
  return Math.min(Math.max(paces[Math.floor((paces.length - 1) / 3)], PACE_RANGE_MS[0]), PACE_RANGE_MS[1]);
}

/** All of the room until the next words, unless that is much more than these need. */
export function sungLengthMs(text: string, roomMs: number, paceMs: number): number {
  const expectedMs = Math.round((syllablesIn(text) + HELD_SYLLABLES) * paceMs);
  return roomMs <= expectedMs * STRETCH ? roomMs : expectedMs;
}
