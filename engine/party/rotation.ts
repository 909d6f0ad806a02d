import type { QueueOrder } from "./party_settings.ts";
import type { QueueEntry } from "./queue_entry.ts";

/** How many turns each singer has had tonight. */
export interface Turns {
  /** The round that the party has reached. Nobody counts as having had fewer, so a latecomer catches up one at most. */
  round: number;
  taken: Record<string, number>;
}

export const NO_TURNS: Turns = { round: 0, taken: {} };

/** Whose turns an entry uses up. */
export function takersOf({ lineup, origin }: Pick<QueueEntry, "lineup" | "origin">): string[] {
  const takers = lineup.seats.map(({ guestId, micId, name }) =>
    guestId ? `guest ${guestId}` : name ? `name ${name.toLowerCase()}` : `mic ${micId}`
  );
  return takers.length ? takers : [origin];
}

/** Singers who sing together wait for the one who has sung most. */
function roundOf(takers: string[], { round, taken }: Turns): number {
  return takers.reduce((most, taker) => Math.max(most, taken[taker] ?? 0), round);
}

function count(takers: string[], turns: Turns): void {
  for (const taker of takers) turns.taken[taker] = roundOf([taker], turns) + 1;
}

export function afterTurn(takers: string[], { round, taken }: Turns): Turns {
  const turns = { round, taken: { ...taken } };
  const reached = Math.min(...takers.map((taker) => roundOf([taker], turns)));
  count(takers, turns);
  return { ...turns, round: reached };
}

/** Puts the waiting entries in singing order. Pinned ones stay where they are; ties go to whoever queued first. */
export function arrange(entries: readonly QueueEntry[], order: QueueOrder, sung: Turns): QueueEntry[] {
  const singing = entries.filter(({ state }) => state === "singing");
  const waiting = entries.filter(({ state }) => state === "queued");
  const { round, taken } = singing.reduce((turns, entry) => afterTurn(takersOf(entry), turns), sung);
  const turns = { round, taken: { ...taken } };
  const free = waiting.filter(({ pinned }) => !pinned).sort((a, b) => a.id - b.id)
    .map((entry) => ({ entry, takers: takersOf(entry) }));

  const nextFree = (): QueueEntry => {
    let best = 0;
    for (let i = 1, least = roundOf(free[0].takers, turns); order === "fair" && i < free.length && least > round; i++) {
      const theirs = roundOf(free[i].takers, turns);
      if (theirs < least) [best, least] = [i, theirs];
    }
    return free.splice(best, 1)[0].entry;
  };
  return singing.concat(waiting.map((slot) => {
    const entry = slot.pinned ? slot : nextFree();
    count(takersOf(entry), turns);
    return entry;
  }));
}
