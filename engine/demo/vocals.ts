import type { DemoSong } from "./demo_song.ts";
import { readTune, readWords, type TuneNote } from "./notation.ts";
import { placeSections, tickAt, TICKS_PER_BEAT } from "./timing.ts";

/** A note is let go early by this share of its length, up to half a beat, for the next consonant or a breath. */
const BREATH = 0.14;

export interface SungNote {
  startTick: number;
  endTick: number;
  pitch: TuneNote["pitch"];
  text: string;
  golden: boolean;
}

/** The lines of one part. Both the chart and the guide melody are made from these, so they cannot disagree. */
export function sungLines(song: DemoSong, part: number): SungNote[][] {
  const lines: SungNote[][] = [];
  for (const { verses = [], startBeat, transpose = 0 } of placeSections(song)) {
    for (const verse of verses.filter((verse) => (verse.part ?? 0) === part)) {
      if (verse.words.length !== verse.tune.length) {
        throw new Error(`"${verse.words[0]}" has the wrong number of lines`);
      }
      let lineBeat = startBeat + (verse.delayBeats ?? 0);
      for (const [index, words] of verse.words.entries()) {
        const { notes, endBeat } = readTune(verse.tune[index], lineBeat, transpose), syllables = readWords(words);
        if (syllables.length !== notes.length) throw new Error(`"${words}" does not fit its ${notes.length} notes`);
        lineBeat = endBeat;
        lines.push(notes.map(({ beat, beats, pitch }, i) => {
          const breath = Math.round(Math.min(0.5, beats * BREATH) * TICKS_PER_BEAT);
          return {
            startTick: tickAt(song, beat),
            endTick: tickAt(song, beat + beats) - breath,
            pitch,
            ...syllables[i],
          };
        }));
      }
    }
  }
  return lines;
}
