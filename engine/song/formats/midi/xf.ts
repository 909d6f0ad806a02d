import { rawText } from "./decode_events.ts";
import { isMeta, META_TYPES } from "./events.ts";
import type { Track } from "./midi_file.ts";

/** Who sings from a part cue on: male, female, chorus, solo, mixed, spoken, or nobody as the text is not lyrics. */
export type Part = "m" | "f" | "c" | "s" | "p" | "w" | "x";

/** What Yamaha's XF adds to a file's lyrics. */
export interface Xf {
  /** Counted from 0. */
  melodyChannels: number[];
  characterSet: string;
  /** In time order. */
  cues: { tick: number; part: Part }[];
}

/** Null for a file that is not XF. */
export function readXf(tracks: Track[]): Xf | null {
  const cuesIn = (kind: Track["kind"]): { tick: number; text: string }[] =>
    tracks.filter((track) => track.kind === kind).flatMap(({ events }) => events)
      .filter((event) => isMeta(event, META_TYPES.cue)).map(({ tick, data }) => ({ tick, text: rawText(data).trim() }));
  const [karaoke, ordinary] = [cuesIn("XFKM"), cuesIn("MTrk")];
  const header = [...karaoke, ...ordinary].find(({ text }) => text.startsWith("$Lyrc"));
  const marked = tracks.some(({ kind, events }) =>
    kind !== "MTrk" || events.some((event) => isMeta(event, META_TYPES.maker) && /^C\{.XF0/s.test(rawText(event.data)))
  );
  if (!header && !marked) return null;
  // The third field is how early the words are shown. The stage has its own lead, and sung times must not move.
  const [, channels = "", , characterSet = ""] = header?.text.split(":") ?? [];
  const parts = [karaoke, ordinary].map((cues) => cues.filter(({ text }) => /^&[mfcspwx]\0*$/.test(text)));
  return {
    melodyChannels: (channels.match(/\d+/g) ?? []).map((channel) => Math.max(0, Number(channel) - 1)).slice(0, 16),
    characterSet: characterSet.replace(/\W/g, "").toUpperCase(),
    cues: (parts.find((cues) => cues.length > 0) ?? []).map(({ tick, text }) => ({ tick, part: text[1] as Part }))
      .sort((a, b) => a.tick - b.tick),
  };
}
