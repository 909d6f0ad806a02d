interface Entrant {
  name: string;
  total: number;
}

const NAMES = new Intl.ListFormat("en-GB");

/** Those who share the highest score. There is no winner without a contest, or without a point. */
export function winnersOf<T extends Entrant>(singers: T[]): T[] {
  const best = Math.max(0, ...singers.map(({ total }) => total));
  return singers.length > 1 && best > 0 ? singers.filter(({ total }) => total === best) : [];
}

/** The headline of the results. */
export function verdict(singers: Entrant[], interrupted: boolean): string {
  if (singers.length === 0) return interrupted ? "On to the next one" : "Thanks for singing along!";
  if (singers.every(({ total }) => total === 0)) return "No points this time";
  // Isolated, so that a name written right to left does not turn the sentence round.
  const named = ({ name }: Entrant): string => `\u2068${name}\u2069`;
  const winners = winnersOf(singers).map(named);
  if (winners.length === 0) return `Take a bow, ${named(singers[0])}!`;
  if (winners.length > 2) return `A tie between ${winners.length} singers!`;
  if (winners.length === 2) return `${NAMES.format(winners)} tie!`;
  return `${winners[0]} ${interrupted ? "was ahead" : "wins!"}`;
}
