import { BOTH, type Cue, textOf } from "./cue.ts";

/**
 * Of the lines that start together the first is sung, and so is a later one that is marked for someone else. The next
 * is its translation. Any more, such as a spelling in Latin letters, are left out.
 */
export function foldTranslations<T extends Cue>(cues: T[], isMarked: (cue: T) => boolean): Cue[] {
  const sungAt = new Map<number, Cue[]>();
  return cues.flatMap((cue) => {
    if (cue.pieces.length === 0) return cue;
    const together = sungAt.get(cue.startMs) ?? [];
    const forAnyone = !isMarked(cue) || cue.singer === BOTH;
    const original = together.findLast(({ singer }) => forAnyone || singer === cue.singer || singer === BOTH);
    if (original) {
      const text = textOf(cue.pieces);
      if (original.translation === undefined && text !== textOf(original.pieces)) original.translation = text;
      return [];
    }
    const sung = { ...cue };
    sungAt.set(cue.startMs, [...together, sung]);
    return sung;
  });
}
