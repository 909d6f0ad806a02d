import { quote, type Report } from "../../report.ts";

/** Decodes the bodies of a run of text events, giving a string for each. */
export type Decode = (bodies: Uint8Array[], characterSet?: string) => string[];

/** By the names that XF and RP-026 give them. */
const CHARACTER_SETS: Record<string, string> = {
  L1: "windows-1252",
  LATIN: "windows-1252",
  JP: "Shift_JIS",
  KR: "EUC-KR",
  HZ: "GB18030",
  B5: "Big5",
  CY: "KOI8-R",
};
// deno-lint-ignore no-control-regex
const INVISIBLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff]/g;
/** No language piles so many on a letter, and normalising takes time by their square. */
const PILED_ACCENTS = /\p{M}{31}/gu;
/** Text in a Latin script has far fewer letters outside ASCII. Sequencers write "L1" whatever was typed. */
const MOST_ACCENTED = 0.4;

/** Undecoded text as a string, with one character a byte. */
export function rawText(body: Uint8Array): string {
  let raw = "";
  for (const byte of body) raw += String.fromCharCode(byte);
  return raw;
}

function bytesOf(raw: string): Uint8Array {
  return Uint8Array.from(raw, (character) => character.charCodeAt(0));
}

/** ISO-2022-KR and HZ are EUC with the top bits off, between shift marks that may be events apart. */
function restoreTopBits(raws: string[], characterSet: string): string[] {
  const [shiftIn, shiftOut] = characterSet === "KR" ? ["\x0e", "\x0f"] : ["~{", "~}"];
  let shifted = false;
  return raws.map((marked) => {
    const raw = marked.replaceAll("\x1b$)C", "");
    let restored = "";
    for (let at = 0; at < raw.length; at++) {
      const mark = shifted ? shiftOut : shiftIn;
      if (raw.startsWith(mark, at)) [shifted, at] = [!shifted, at + mark.length - 1];
      else if (!shifted || raw[at] <= " " || at + 1 === raw.length) restored += raw[at];
      else restored += String.fromCharCode(raw.charCodeAt(at) | 0x80, raw.charCodeAt(++at) | 0x80);
    }
    return restored;
  });
}

/** A byte-order mark starts UTF-16, which lasts while events can be that. Gives null for the other events. */
function decodeWide(bodies: Uint8Array[]): (string | null)[] {
  let encoding: string | null = null;
  return bodies.map((body) => {
    if (body[0] === 0xff && body[1] === 0xfe) encoding = "utf-16le";
    else if (body[0] === 0xfe && body[1] === 0xff) encoding = "utf-16be";
    else if (body[0] === 0x7b && body[1] === 0x40) encoding = null;
    return encoding && body.length % 2 === 0 ? new TextDecoder(encoding).decode(body) : null;
  });
}

/** As one stream, since a character's bytes may be split between events. Null where they are not UTF-8. */
function decodeUtf8(raws: string[]): string[] | null {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    return raws.map((raw, index) => decoder.decode(bytesOf(raw), { stream: index < raws.length - 1 }));
  } catch {
    return null;
  }
}

/**
 * Makes the decoder for one file's text. UTF-8 wins where it is valid; then the character set that the file declares,
 * if the text can be that; then a guess from the sample, which is never made in silence.
 */
export async function decoderFor(sample: Uint8Array[], declared: string, report: Report): Promise<Decode> {
  const [{ default: iconv }, { guessCodePage }] = await Promise.all([
    import("iconv-lite"),
    import("../../text/guess_code_page.ts"),
  ]);
  const decodeAs = (raws: string[], encoding: string): string[] => {
    const decoder = iconv.getDecoder(encoding);
    return raws.map((raw) => decoder.write(iconv.encode(raw, "latin1")));
  };
  let guessed: string | undefined;
  const guess = (raws: string[]): string => {
    if (guessed) return guessed;
    const words = [...sample.map(rawText), " ", raws.join("")].join("").replace(/[\0]|(?<![\x80-\xff])\\/g, "");
    guessed = guessCodePage(words.replace(/[\r\n/]/g, " ").replace(/^[^\x80-\xff]*(?=[^\x80-\xff]{40})/, ""), "");
    const example = quote(decodeAs([raws.join("")], guessed)[0].replace(/\s+/g, " ").trim());
    report.warn(null, `${example} is not UTF-8, and was read as ${guessed}`);
    return guessed;
  };
  const decodeRun = (marked: string[], characterSet: string): string[] => {
    const raws = characterSet === "KR" || characterSet === "HZ" ? restoreTopBits(marked, characterSet) : marked;
    const utf8 = decodeUtf8(raws);
    if (utf8) return utf8;
    const encoding = Object.hasOwn(CHARACTER_SETS, characterSet) ? CHARACTER_SETS[characterSet] : null;
    const texts = encoding ? decodeAs(raws, encoding) : [], all = texts.join("");
    const share = (pattern: RegExp): number => (all.match(pattern)?.length ?? 0) / all.length;
    const fits = encoding === "windows-1252"
      ? all.length < 20 || share(/[^ -~\s]/g) < MOST_ACCENTED
      : share(/\ufffd/g) <= share(/[^ -~\s]/g) / 10;
    return encoding && fits ? texts : decodeAs(raws, guess(raws));
  };

  return (bodies, characterSet = declared) => {
    const wide = decodeWide(bodies), runs = [{ characterSet, raws: [] as string[] }];
    for (const [index, body] of bodies.entries()) {
      const raw = wide[index] === null ? rawText(body) : "", named = /\{@(\w+)\}/.exec(raw)?.[1].toUpperCase();
      if (named) runs.push({ characterSet: named, raws: [] });
      runs[runs.length - 1].raws.push(raw);
    }
    return runs.flatMap((run) => decodeRun(run.raws, run.characterSet))
      .map((text, index) => (wide[index] ?? text).replace(INVISIBLE, "").replace(PILED_ACCENTS, "").normalize("NFC"));
  };
}
