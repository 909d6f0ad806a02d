const LETTERS = "C D EF G A B";

/** Semitones above C, of a name such as "F#" or "Bb". */
export function pitchClass(name: string): number {
  if (!/^[A-G][#b]?$/.test(name)) throw new Error(`"${name}" is not a note`);
  return LETTERS.indexOf(name[0]) + (name[1] === "#" ? 1 : name[1] === "b" ? -1 : 0);
}

export function midiOf(note: string): number {
  return pitchClass(note.slice(0, -1)) + 12 * (Number(note.at(-1)) + 1);
}

export interface TuneNote {
  beat: number;
  beats: number;
  pitch: number | "rap" | "shout";
}

export function readTune(tune: string, startBeat: number, transpose: number): { notes: TuneNote[]; endBeat: number } {
  const notes: TuneNote[] = [];
  let beat = startBeat;
  for (const token of tune.match(/[^\s|]+/g) ?? []) {
    const [name, length = "1"] = token.split(":"), beats = Number(length);
    if (name === "rap" || name === "shout") notes.push({ beat, beats, pitch: name });
    else if (name !== "_") notes.push({ beat, beats, pitch: midiOf(name) + transpose });
    beat += beats;
  }
  return { notes, endBeat: beat };
}

/** Each word's last syllable carries the space after it, as in a chart. */
export function readWords(words: string): { text: string; golden: boolean }[] {
  return words.split(/-|(?<= )/).map((text) => ({ text: text.replace("*", ""), golden: text.includes("*") }));
}

/** A pattern of one stroke, on the first beat of every so many bars. */
export function onceEvery(bars: number): string {
  return "x".padEnd(bars * 16, ".");
}
