import { t } from "../../messages/translate.ts";
import { isolated, nameList } from "../words.ts";

interface Entrant {
  name: string;
  total: number;
}

/** In letters. */
const NAMES_ROOM = 30;

/** Those who share the highest score. There is no winner without a contest, or without a point. */
export function winnersOf<T extends Entrant>(entrants: T[]): T[] {
  const best = Math.max(0, ...entrants.map(({ total }) => total));
  return entrants.length > 1 && best > 0 ? entrants.filter(({ total }) => total === best) : [];
}

/** The headline of the results, for the singers or teams that were scored. */
export function verdict(entrants: Entrant[], interrupted: boolean): string {
  if (entrants.every(({ total }) => total === 0)) return t("stage.verdict.noPoints");
  const winners = winnersOf(entrants).map(({ name }) => name);
  if (winners.length === 0) return t("stage.verdict.bow", { name: isolated(entrants[0].name) });
  if (winners.length > 2) return t("stage.verdict.manyTie", { count: winners.length });
  if (winners.length === 2) return t("stage.verdict.tie", { names: nameList(winners) });
  return t(interrupted ? "stage.verdict.ahead" : "stage.verdict.wins", { name: isolated(winners[0]) });
}

/** The headline where nobody was scored. */
export function applause(names: string[], interrupted: boolean): string {
  if (names.length === 0) return t(interrupted ? "stage.verdict.onward" : "stage.verdict.thanks");
  const long = names.length > 1 && names.join(", ").length > NAMES_ROOM;
  return long ? t("stage.verdict.applause") : t("stage.verdict.bow", { name: nameList(names) });
}
