import type { SongDraft } from "../format.ts";
import { type Decode, rawText } from "./decode_events.ts";
import { isMeta, META_TYPES } from "./events.ts";
import { isHeader } from "./lyric_sources.ts";
import type { Track } from "./midi_file.ts";

type Facts = Pick<SongDraft, "title" | "artist" | "language" | "genre" | "year">;

/** The second title of a Soft Karaoke file is the artist only by custom. */
const CREDIT =
  /^(music|words|lyrics?|text|composer|composed|written|arranged|sequenced?|karaoke|kar|midi|edited)\b.{0,20}(:|\bby\b)|©|\(c\)|copyright|www\.|https?:|@/i;
const PLACEHOLDER = /^(untitled|unknown|title|artist|no ?name|(track|sequence|song) ?\d*|[^\p{L}\d]*)$/iu;
/** Soft Karaoke names a language by its first four letters, in English or in the language itself. */
const LANGUAGES: Record<string, RegExp> = {
  English: /^ENG/,
  French: /^FR[AE]/,
  German: /^(GER|DEU)/,
  Spanish: /^(SPA|ESPA?$)/,
  Italian: /^ITA/,
  Portuguese: /^POR/,
  Dutch: /^(DUT|NED)/,
  Russian: /^RUS/,
  Polish: /^POL/,
  Japanese: /^(JAP|JPN)/,
};
/** Readings follow names in brackets. */
const READING = /[([][\p{sc=Hiragana}\p{sc=Katakana}ー ]{1,100}[)\]]/gu;

function firstName(...names: (string | undefined)[]): string | undefined {
  return names.map((name) => name?.replace(READING, "").trim())
    .find((name) => name && !PLACEHOLDER.test(name));
}

/** What Soft Karaoke headers, RP-026 tags and XF information say. What they leave out comes from the file's name. */
export function songFacts(tracks: Track[], tags: string, isXf: boolean, decode: Decode): Facts {
  const headers = tracks.flatMap(({ events }) => events.filter(isHeader)).map(({ data }) => data.subarray(0, 1000));
  const starting = (prefix: string): Uint8Array[] =>
    headers.filter((data) => rawText(data.subarray(0, prefix.length)) === prefix).slice(0, 8);
  const tag = (name: string): string | undefined => new RegExp(`\\{#${name}=([^{}]*)`, "i").exec(tags)?.[1];

  const [title, second] = decode(starting("@T").slice(0, 2)).map((text) => text.slice(2).trim());
  const artist = second && !CREDIT.test(second) ? second.replace(/^(artist:|(performed |sung )?by\b:?)/i, "") : "";
  const code = starting("@L").map(rawText)[0]?.slice(2).trim().toUpperCase() ?? "";
  const common = decode(starting("XFhd:"))[0]?.split(":") ?? [];
  const local = starting("XFln:").map((data) => decode([data], rawText(data).split(":")[1])[0].split(":"))[0] ?? [];
  // Outside XF, the first track's name is more often an instrument or a sequencer's default than a title.
  const name = isXf ? tracks[0].events.find((event) => isMeta(event, META_TYPES.trackName)) : undefined;
  return {
    title: firstName(tag("title"), local[2], title) ?? firstName(name && decode([name.data.subarray(0, 1000)])[0]),
    artist: firstName(tag("artist"), local[6], common[10], artist),
    language: Object.keys(LANGUAGES).find((language) => LANGUAGES[language].test(code)),
    genre: firstName(common[3]),
    year: Number(/^(19|20)\d\d/.exec(common[1] ?? "")?.[0]) || null,
  };
}
