import type { Line, Syllable } from "../../../engine/song/song.ts";

export function note(startMs: number, endMs: number, midi: number | null = 60, text = "la"): Syllable {
  return { startMs, endMs, midi, text, kind: midi === null ? "rap" : "normal" };
}

/** A line whose syllables follow each other, each `stepMs` long. */
export function line(startMs: number, texts: string[], stepMs = 500): Line {
  const syllables = texts.map((text, index) =>
    note(startMs + index * stepMs, startMs + (index + 1) * stepMs, 60, text)
  );
  return { startMs, endMs: startMs + texts.length * stepMs, text: texts.join(""), syllables };
}
