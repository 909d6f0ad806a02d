/** A line-up while the host is putting it together. */

import type { Lineup, Mode, Seat } from "../../engine/party/lineup.ts";

export const MAX_SINGERS = 32;

/** Somebody who could sing: a guest, a microphone, or a name that was typed. */
export interface Candidate {
  key: string;
  name: string;
  seat: Seat;
}

export interface Draft {
  mode: Mode;
  /** `side` is their voice in a duet, and their team in teams. */
  singers: (Candidate & { side: number })[];
}

/** A second singer makes a solo a contest. A newcomer takes the smaller of the first two sides. */
export function withSinger({ mode, singers }: Draft, candidate: Candidate): Draft {
  if (singers.length === MAX_SINGERS || singers.some(({ key }) => key === candidate.key)) return { mode, singers };
  const size = (side: number): number => singers.filter((singer) => singer.side === side).length;
  return {
    mode: mode === "solo" && singers.length > 0 ? "versus" : mode,
    singers: [...singers, { ...candidate, side: size(1) < size(0) ? 1 : 0 }],
  };
}

export function withoutSinger({ mode, singers }: Draft, key: string): Draft {
  return { mode, singers: singers.filter((singer) => singer.key !== key) };
}

export function withSide({ mode, singers }: Draft, key: string, side: number): Draft {
  return { mode, singers: singers.map((singer) => singer.key === key ? { ...singer, side } : singer) };
}

/** Sides are dealt afresh, as a third team is no voice. */
export function withMode({ singers }: Draft, mode: Mode): Draft {
  const kept = mode === "solo" ? singers.slice(0, 1) : singers;
  return { mode, singers: kept.map((singer, i) => ({ ...singer, side: i % 2 })) };
}

/** What must be put right before it can be sung. */
export function lackOf({ mode, singers }: Draft): "one" | "two" | "voices" | "teams" | null {
  if (mode === "everybody") return null;
  if (mode === "solo") return singers.length === 1 ? null : "one";
  if (singers.length < 2) return "two";
  if (new Set(singers.map(({ side }) => side)).size > 1) return null;
  return mode === "duet" ? "voices" : mode === "teams" ? "teams" : null;
}

export function lineupOf({ mode, singers }: Draft): Lineup {
  if (mode === "everybody") return { mode, seats: [] };
  const seats = singers.map(({ seat, side }) => ({
    ...seat,
    ...(mode === "duet" && { voice: side }),
    ...(mode === "teams" && { team: side }),
  }));
  return { mode, seats };
}
