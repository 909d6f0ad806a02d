import { rawText } from "./decode_events.ts";
import { isMeta, META_TYPES, type MidiEvent } from "./events.ts";
import type { Track } from "./midi_file.ts";
import { median } from "./sorted.ts";
import type { TempoMap } from "./tempo_map.ts";

/** The lyric events of one track, or its text events. */
export interface LyricSource {
  track: number;
  type: number;
  events: MidiEvent[];
  /** At how many different times it has words. */
  size: number;
}

const HEADER = /^(@[A-Za-z]|XF(hd|ln):)/;
const CHORD = /^[%[(]?[A-G][#b]?(m|maj|min|dim|aug|sus|add|M|[-+#b\d()]){0,6}(\/[A-G][#b]?)?[\])]?\s*$/;
const LINE_MARK = /^[\\/]|[\r\n]/;
/** Outside a karaoke file, text events are mostly remarks. Words are told from them by coming thick and fast. */
const UNMARKED_TEXT = { leastEvents: 12, slowestMs: 1500 };
/** A source this full beside the fullest has the same words, so other things decide between them. */
const AS_FULL = 0.7;

export function trackName({ events }: Track): string {
  const name = events.find((event) => isMeta(event, META_TYPES.trackName));
  return name ? rawText(name.data.subarray(0, 200)) : "";
}

export function isHeader(event: MidiEvent): boolean {
  return (isMeta(event, META_TYPES.text) || isMeta(event, META_TYPES.lyric)) &&
    HEADER.test(rawText(event.data.subarray(0, 5)));
}

function sourceOf({ events: all }: Track, track: number, type: number): LyricSource {
  const written = all.filter((event) => isMeta(event, type) && !isHeader(event));
  const isChord = ({ data }: MidiEvent): boolean => data.length < 20 && CHORD.test(rawText(data));
  // Arranger keyboards keep chord names among the words, marked with "%", or in a track of their own.
  const onlyChords = written.length >= 4 && written.filter(isChord).length > written.length * 0.8;
  const events = onlyChords ? [] : written.filter((event) => !(event.data[0] === 0x25 && isChord(event)));
  const worded = events.filter(({ data }) => data.some((byte) => byte > 0x2f && byte !== 0x5c));
  return { track, type, events, size: new Set(worded.map(({ tick }) => tick)).size };
}

function marksLines({ events }: LyricSource): boolean {
  return events.filter(({ tick, data }) => tick > 0 && LINE_MARK.test(rawText(data))).length >= 2;
}

function readsAsWords(source: LyricSource, timeOf: TempoMap): boolean {
  const times = [...new Set(source.events.map(({ tick }) => timeOf(tick)))];
  const pace = median(times.slice(1).map((ms, index) => ms - times[index]));
  const slashed = source.events.filter(({ data }) => data[0] === 0x2f || data[0] === 0x5c).length >= 2;
  return (slashed && source.size >= 4) || (source.size >= UNMARKED_TEXT.leastEvents && pace <= UNMARKED_TEXT.slowestMs);
}

/**
 * Finds the words. Many files hold them twice, so the first source given is the one to read. Any others are of the same
 * kind in other tracks, and may have passages that it lacks.
 */
export function lyricSources(tracks: Track[], timeOf: TempoMap): LyricSource[] {
  const isKaraoke = tracks.some(({ events }) => events.some((event) => isHeader(event) && event.data[1] === 0x4b));
  const named = ({ track }: LyricSource): boolean => /words|lyric|melod|vocal|sopran/i.test(trackName(tracks[track]));
  const sources = tracks.flatMap((track, index) =>
    track.kind === "XFIH" ? [] : [META_TYPES.text, META_TYPES.lyric].map((type) => sourceOf(track, index, type))
  ).filter((source) => {
    if (source.type === META_TYPES.lyric) return source.size > 0;
    const expected = isKaraoke || /words|lyric/i.test(trackName(tracks[source.track]));
    return (expected && source.size > 1) || readsAsWords(source, timeOf);
  });
  const xf = sources.find(({ track, type }) => tracks[track].kind === "XFKM" && type === META_TYPES.lyric);
  if (xf) return [xf];
  const fullest = Math.max(...sources.map(({ size }) => size));
  const merit = (source: LyricSource): number => 2 * Number(marksLines(source)) + Number(named(source));
  const [best] = sources.filter(({ size }) => size >= fullest * AS_FULL).map((source) => ({
    source,
    merit: merit(source),
  }))
    .sort((a, b) => b.merit - a.merit).map(({ source }) => source);
  if (!best) return [];
  const others = sources.filter((source) => source !== best && source.type === best.type);
  return [best, ...others.filter((source) => source.type === META_TYPES.lyric || readsAsWords(source, timeOf))];
}
