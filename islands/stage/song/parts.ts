import type { Line, Voice } from "../../../engine/song/song.ts";

const MOST_LANES = 4;

/** One voice of the song on the screen: its lanes, then its lyrics. */
export interface Part<Singer> {
  name: string;
  lines: Line[];
  singers: Singer[];
  /** Who is drawn in each lane. */
  lanes: Singer[][];
}

interface SongLayout<Singer> {
  parts: Part<Singer>[];
  /** True where singers have no lane each, and their scores are in a ranking. */
  ranked: boolean;
}

/**
 * A lane for each singer while they fit; then one for each voice; and for a choir of voices, only the lyrics.
 * Singers who are `together` share their voice's lane however few they are.
 */
export function layOutSong<Singer extends { voice: number }>(
  voices: Voice[],
  singers: Singer[],
  together = false,
): SongLayout<Singer> {
  const parts = voices
    .map(({ name, lines }, voice) => ({ name, lines, singers: singers.filter((singer) => singer.voice === voice) }))
    .filter(({ lines, singers }) => lines.length > 0 || singers.length > 0);
  const crowded = together || parts.reduce((lanes, part) => lanes + Math.max(1, part.singers.length), 0) > MOST_LANES;
  const lanesOf = (singers: Singer[]): Singer[][] => {
    if (parts.length > MOST_LANES) return [];
    return crowded || singers.length === 0 ? [singers] : singers.map((singer) => [singer]);
  };
  return {
    parts: parts.map((part) => ({ ...part, lanes: lanesOf(part.singers) })),
    ranked: crowded && singers.length > 0,
  };
}

/** The voices without the lines that a trimmed song leaves out. */
export function playedVoices(voices: Voice[], startMs: number, endMs: number): Voice[] {
  return voices.map(({ name, lines }) => ({
    name,
    lines: lines.filter((line) => line.endMs > startMs && line.startMs < endMs),
  }));
}

const LONG_REST_MS = 9000;
/** By then the next notes are coming into the lane, and say it better. */
const NOTES_IN_SIGHT_MS = 4000;
const NOTES_GONE_MS = 1500;

/** The whole seconds until the next line, during a rest long enough to wonder. Otherwise null. */
export function restSeconds(lines: Line[], songMs: number): number | null {
  const index = lines.findIndex((line) => line.endMs + NOTES_GONE_MS > songMs);
  if (index < 0) return null;
  const { startMs } = lines[index];
  const long = startMs - (lines[index - 1]?.endMs ?? 0) >= LONG_REST_MS;
  return long && startMs - songMs > NOTES_IN_SIGHT_MS ? Math.ceil((startMs - songMs) / 1000) : null;
}
