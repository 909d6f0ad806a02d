import type { EntryView, PartyView } from "../../engine/party/views.ts";

export interface MyPlace {
  entry: EntryView;
  /** Among those waiting, from 1. */
  place: number;
  /** When the countdown begins on the host's clock, once its singers are being called. */
  calledForMs: number | null;
}

export function waitingEntries(party: Pick<PartyView, "queue"> | null): EntryView[] {
  return party?.queue.filter(({ state }) => state === "queued") ?? [];
}

/** A guest's next turn, if they have one. */
export function myPlace(party: Pick<PartyView, "queue" | "call"> | null, guestId: string): MyPlace | null {
  const waiting = waitingEntries(party);
  const index = waiting.findIndex(({ guestIds }) => guestIds.includes(guestId));
  if (index < 0) return null;
  const entry = waiting[index];
  return { entry, place: index + 1, calledForMs: party?.call?.entryId === entry.id ? party.call.atHostMs : null };
}
