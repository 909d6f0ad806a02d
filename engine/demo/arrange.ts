import { Random } from "../art/random.ts";
import type { DemoSong, Player } from "./demo_song.ts";
import { type Chord, chordsByBeat, leadVoices, noteFrom } from "./harmony.ts";
import { midiOf, readTune } from "./notation.ts";
import { type PlacedSection, placeSections, secondsAt, tickAt } from "./timing.ts";
import { sungLines } from "./vocals.ts";

const STEPS_PER_BEAT = 4;
const ACCENTS: Record<string, number> = { X: 1.35, o: 0.5 };
/** How far a chord's outer notes stand from its middle, in the stereo picture. */
const CHORD_WIDTH = 0.45;

/** One note, or one stroke of a drum. */
export interface Hit {
  player: Player;
  startSeconds: number;
  seconds: number;
  midi: number;
  gain: number;
  /** Added to the player's. */
  pan: number;
}

function span(song: DemoSong, startTick: number, endTick: number): Pick<Hit, "startSeconds" | "seconds"> {
  const startSeconds = secondsAt(song, startTick);
  return { startSeconds, seconds: secondsAt(song, endTick) - startSeconds };
}

/** A player's part in a section, a character a step. */
function stepsIn({ groove, fill, beats }: PlacedSection, name: string): string {
  const [looped, ending] = [groove[name] ?? ".", fill?.[name] ?? ""].map((pattern) => pattern.replace(/[\s|]/g, ""));
  return "".padEnd(beats * STEPS_PER_BEAT - ending.length, looped) + ending;
}

function bassNote(symbol: string, lowest: number, chord: Chord, next: Chord): number {
  const bass = noteFrom(lowest, chord.bass);
  if (symbol === "3" || symbol === "5") return noteFrom(bass, chord.tones[symbol === "3" ? 1 : 2]);
  if (symbol === ">") return noteFrom(lowest, next.bass) - 1;
  return symbol === "8" ? bass + 12 : bass;
}

function chordNotes(symbol: string, voicing: number[]): number[] {
  const index = Number(symbol) - 1;
  return Number.isNaN(index) ? voicing : [voicing[index % voicing.length] + 12 * Math.floor(index / voicing.length)];
}

function* patternHits(song: DemoSong, name: string, chords: Chord[]): Iterable<Hit> {
  const player = song.band[name], lowest = midiOf(player.lowest ?? "C3"), voicings = leadVoices(chords, lowest);
  const steps = placeSections(song).map((section) => stepsIn(section, name)).join("");
  const beatOf = (step: number): number => Math.floor(step / STEPS_PER_BEAT);
  const touch = new Random(name);
  for (let step = 0, end = 1, symbol = "."; step < steps.length; step = end++) {
    const beat = beatOf(step), chord = chords[beat];
    while (steps[end] === "-" && (!player.role || chords[beatOf(end)] === chord)) end++;
    if (steps[step] !== "-") symbol = steps[step];
    if (symbol === ".") continue;
    const isNewChord = step % STEPS_PER_BEAT === 0 && chord !== chords[beat - 1];
    const notes = player.role === "bass"
      ? [bassNote(isNewChord ? "1" : symbol, lowest, chord, chords[beat + 1] ?? chord)]
      : player.role === "chords"
      ? chordNotes(symbol, voicings[beat])
      : [0];
    const time = span(song, tickAt(song, step / STEPS_PER_BEAT), tickAt(song, end / STEPS_PER_BEAT));
    for (const [i, midi] of notes.entries()) {
      const gain = (ACCENTS[symbol] ?? 1) * touch.between(0.92, 1.08) / Math.sqrt(notes.length);
      yield { player, ...time, midi, gain, pan: notes.length > 1 ? CHORD_WIDTH * (i % 2 === 0 ? -1 : 1) : 0 };
    }
  }
}

function* soloHits(song: DemoSong): Iterable<Hit> {
  for (const { solos = {}, startBeat, transpose = 0 } of placeSections(song)) {
    for (const [name, tune] of Object.entries(solos)) {
      for (const { beat, beats, pitch } of readTune(tune, startBeat, transpose).notes) {
        const time = span(song, tickAt(song, beat), tickAt(song, beat + beats) - 1);
        if (typeof pitch === "number") yield { player: song.band[name], ...time, midi: pitch, gain: 1, pan: 0 };
      }
    }
  }
}

function* guideHits(song: DemoSong): Iterable<Hit> {
  for (const [part, { guide }] of song.parts.entries()) {
    for (const { startTick, endTick, pitch } of sungLines(song, part).flat()) {
      if (typeof pitch !== "number") continue;
      yield { player: guide, ...span(song, startTick, endTick), midi: pitch, gain: 1, pan: 0 };
    }
  }
}

/** Every note that the band plays. */
export function arrange(song: DemoSong): Hit[] {
  const named = song.sections.flatMap(({ groove, fill, solos }) => Object.keys({ ...groove, ...fill, ...solos }));
  const stranger = named.find((name) => !(name in song.band));
  if (stranger) throw new Error(`"${stranger}" is not in the band`);
  const chords = chordsByBeat(song);
  const patterns = Object.keys(song.band).flatMap((name) => [...patternHits(song, name, chords)]);
  return [...patterns, ...soloHits(song), ...guideHits(song)];
}
