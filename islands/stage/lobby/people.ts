import type { EntryView, PartyView } from "../../../engine/party/views.ts";

export interface Person {
  name: string;
  /** Their microphone's. Null without one. */
  slot: number | null;
}

type People = Pick<PartyView, "guests" | "mics">;

/** The newest guest first, so that whoever has just joined sees their name however full the room is. */
export function whoIsHere({ guests, mics }: People): Person[] {
  return [
    ...guests.toReversed().sort((a, b) => Number(b.online) - Number(a.online))
      .map(({ id, name }) => ({ name, slot: mics.find(({ guestId }) => guestId === id)?.slot ?? null })),
    ...mics.filter(({ guestId }) => guestId === null).map(({ name, slot }) => ({ name, slot })),
  ];
}

/** The guests of an entry who would sing unscored as things stand, and whether there is a spare to lend them. */
export function withoutMic(
  { guests, mics, scores, recording }: People & Pick<PartyView, "scores" | "recording">,
  { guestIds, mode }: Pick<EntryView, "guestIds" | "mode">,
): { names: string[]; spare: boolean } {
  const singers = guests.filter(({ id }) => guestIds.includes(id));
  const needed = (scores || recording) && !(mode === "pass" && singers.some(({ hasMic }) => hasMic));
  return {
    names: singers.filter(({ hasMic }) => needed && !hasMic).map(({ name }) => name),
    spare: mics.some(({ kind, guestId }) => kind === "browser" && guestId === null),
  };
}
