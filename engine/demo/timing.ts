import type { DemoSong, Section } from "./demo_song.ts";

export const BEATS_PER_BAR = 4;
/** The chart and the band keep to one grid, fine enough for a swing. */
export const TICKS_PER_BEAT = 24;
/** Silence before the first beat, as a loudspeaker that has to wake swallows the start. */
export const LEAD_IN_MS = 250;

export function tickAt({ swing }: DemoSong, beat: number): number {
  const whole = Math.floor(beat), part = beat - whole;
  const swung = part <= 0.5 ? 2 * part * swing : 1 - 2 * (1 - part) * (1 - swing);
  return Math.round((whole + swung) * TICKS_PER_BEAT);
}

export function secondsAt({ bpm }: DemoSong, tick: number): number {
  return LEAD_IN_MS / 1000 + tick / TICKS_PER_BEAT * 60 / bpm;
}

export interface PlacedSection extends Section {
  startBeat: number;
  beats: number;
}

export function placeSections({ sections }: DemoSong): PlacedSection[] {
  let endBeat = 0;
  return sections.map((section) => {
    const startBeat = endBeat, beats = section.chords.split("|").length * BEATS_PER_BAR;
    endBeat += beats;
    return { ...section, startBeat, beats };
  });
}
