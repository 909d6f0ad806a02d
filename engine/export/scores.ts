import type { PerformanceView, SingerView } from "../party/views.ts";
import { type Cell, toCsv } from "./csv.ts";

const COLUMNS: Record<string, (singer: SingerView, performance: PerformanceView) => Cell> = {
  name: ({ name }) => name,
  total: ({ total, scored }) => scored ? total : "",
  notePoints: ({ notePoints }) => notePoints,
  goldenPoints: ({ goldenPoints }) => goldenPoints,
  lineBonus: ({ lineBonus }) => lineBonus,
  rating: ({ rating, scored }) => scored ? rating : "",
  difficulty: ({ difficulty }) => difficulty,
  voice: ({ voice }) => voice + 1,
  team: ({ team }) => team === null ? "" : team + 1,
  delayMs: ({ delayMs }) => delayMs,
  pitch: ({ feedback }) => feedback?.pitch ?? "",
  timing: ({ feedback }) => feedback?.timing ?? "",
  steadiness: ({ feedback }) => feedback?.steadiness ?? "",
  offsetCents: ({ feedback }) => feedback?.offsetCents ?? "",
  lowestMidi: ({ feedback }) => feedback?.range?.lowMidi ?? "",
  highestMidi: ({ feedback }) => feedback?.range?.highMidi ?? "",
  title: (_, { title }) => title,
  artist: (_, { artist }) => artist,
  scoring: (_, { scoring }) => scoring,
  mode: (_, { mode }) => mode,
  state: (_, { state }) => state,
  startsAt: (_, { startsAt }) => new Date(startsAt).toISOString(),
  performance: (_, { id }) => id,
};

/** A row a singer. */
export function scoresCsv(performances: PerformanceView[]): string {
  const rows = performances.flatMap((performance) =>
    performance.singers.map((singer) => Object.values(COLUMNS).map((cell) => cell(singer, performance)))
  );
  return toCsv([Object.keys(COLUMNS), ...rows]);
}

/** All that is stored of a performance, line by line, less what only a running host can serve. */
export function scoresJson(performance: PerformanceView): string {
  const { id, state, title, artist, scoring, mode, startsAt, notices } = performance;
  const singers = performance.singers.map(({ recordingUrl: _url, slot: _slot, micId: _mic, ...singer }) => singer);
  return JSON.stringify({ id, state, title, artist, scoring, mode, startsAt, notices, singers }, null, 2) + "\n";
}
