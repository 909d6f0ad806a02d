import { useMemo } from "preact/hooks";
import type { LivePerformance, SingerView, SongView } from "../../../engine/party/views.ts";
import type { Line } from "../../../engine/song/song.ts";

/** Whose the words are at a song time. */
export type TurnAt<Singer> = (songMs: number) => Singer;

/** A turn lasts from the start of its line to the start of the next. */
export function turnFinder<Singer>(lines: Line[], turns: number[], singers: Singer[]): TurnAt<Singer> {
  return (songMs) => singers[turns[Math.max(0, lines.findLastIndex(({ startMs }) => startMs <= songMs))]] ?? singers[0];
}

/** Undefined unless the microphone is being passed. It stays the same function while the line-up does. */
export function useTurns(song: SongView | null, { turns, singers }: LivePerformance): TurnAt<SingerView> | undefined {
  const lineup = JSON.stringify([turns, singers.map(({ name, slot }) => [name, slot])]);
  return useMemo(
    () => song?.voices[0] && turns && singers.length > 0 ? turnFinder(song.voices[0].lines, turns, singers) : undefined,
    [song, lineup],
  );
}
