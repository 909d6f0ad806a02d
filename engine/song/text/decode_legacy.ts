import iconv from "iconv-lite";
import { quote, type Report } from "../report.ts";
import { guessCodePage } from "./guess_code_page.ts";
import { LINE_END } from "./line_ends.ts";

const NOT_ASCII = /[\x80-\xff]/;
const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;
const UTF8_ACCENT_IN_WORD = /(?<=[a-zA-Z])[\xc3-\xc5][\x80-\xbf]|[\xc3-\xc5][\x80-\xbf](?=[a-z])/g;
const UTF8_MARK = "\xef\xbb\xbf";
const XML_DECLARATION = /^\s*<\?xml[^>]{1,80}encoding=["']([\w-]+)/;
/** iconv-lite knows these too, but a file whose header could be read as ASCII is not in them. */
const NOT_A_CODE_PAGE = /^(utf|ucs|unicode|base64|hex|binary|cesu|(us.?)?ascii|auto|locale|ansi$)/i;

/** `raw`, here and below, is undecoded text: a string with one character a byte. */
function decode(raw: string, encoding: string): string {
  return iconv.decode(iconv.encode(raw, "latin1"), encoding);
}

function isUtf8(raw: string): boolean {
  return !decode(raw, "utf-8").includes("\ufffd");
}

/** Chinese and Japanese code pages spell UTF-8 by chance in about a quarter of their characters, and never so often. */
function isMostlyUtf8(raw: string): boolean {
  const parts = raw.split(UTF8_CHARACTER);
  const strays = parts.filter((_, at) => at % 2 === 0).join("").replace(/[^\x80-\xff]/g, "").length;
  return (parts.length - 1) / 2 >= strays * 3 || (raw.match(UTF8_ACCENT_IN_WORD)?.length ?? 0) >= strays;
}

/** For a line of a UTF-8 file, in which some letters or all were typed in a code page. */
function decodeMixed(row: string, encoding: string): string {
  if (!isMostlyUtf8(row)) return decode(row, encoding);
  return row.split(UTF8_CHARACTER).map((part, at) => decode(part, at % 2 === 1 ? "utf-8" : encoding)).join("");
}

/** The row with plain letters in place of its UTF-8, which says nothing of the code page. */
function legacyPartOf(row: string): string {
  return isMostlyUtf8(row) ? row.replace(new RegExp(UTF8_CHARACTER, "g"), "e") : row;
}

/** Drops note numbers and time stamps, and joins the syllables that they part. */
function wordsOf(raw: string): string {
  const rows = raw.replace(/[\r\n][:*FRG](?:[ \t]{1,9}-?\d{1,9}){3}[ \t]|<[\d:.]{3,12}>/g, "").split(/[\r\n]/);
  return rows.filter((row) => NOT_ASCII.test(row)).map((row) => row.replace(/^#\w+:|^\[[\w:.]*[:\]]/, "")).join(" ");
}

function isCodePage(name: string): boolean {
  return !NOT_A_CODE_PAGE.test(name) && iconv.encodingExists(name);
}

export function isKnownEncoding(name: string): boolean {
  return NOT_A_CODE_PAGE.test(name) || iconv.encodingExists(name);
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(bytes, encoding);
}

/** Decodes what is not valid UTF-8: by the file's own declaration, or else by a guess, which is never made in silence. */
export function decodeLegacy(bytes: Uint8Array, report: Report): string {
  const raw = iconv.decode(bytes, "latin1");
  const header = (key: string): string =>
    new RegExp(`^(?:${UTF8_MARK})?#${key}[ \\t]*:(.*)`, "im").exec(raw)?.[1].trim() ?? "";
  const marked = raw.startsWith(UTF8_MARK);
  const rows = raw.slice(marked ? UTF8_MARK.length : 0).split(LINE_END);
  // A UTF-8 file that an older editor has touched is damaged only in the lines that were typed there.
  const special = Object.groupBy(rows.filter((row) => NOT_ASCII.test(row)), (row) => isUtf8(row) ? "good" : "bad");
  const { good = [], bad = [] } = special;
  const mixed = marked || good.length > bad.length * 2 || isMostlyUtf8(raw);
  const isLegacy = (row: string): boolean => NOT_ASCII.test(row) && !(mixed && isUtf8(row));

  const declared = XML_DECLARATION.exec(raw)?.[1] ?? header("ENCODING");
  const encoding = isCodePage(declared) ? declared : guessCodePage(
    wordsOf((mixed ? rows.filter(isLegacy).map(legacyPartOf) : rows).join("\n")),
    header("LANGUAGE").toLowerCase(),
  );
  if (encoding !== declared) {
    const first = rows.findIndex(isLegacy);
    const guess = `${
      quote((mixed ? decodeMixed : decode)(rows[first], encoding))
    } is not UTF-8, and was read as ${encoding}`;
    report.warn(first + 1, `${guess}. If that is wrong, save the file as UTF-8`);
  }
  if (!mixed) return decode(rows.join("\n"), encoding);
  return rows.map((row) => NOT_ASCII.test(row) ? decodeMixed(row, encoding) : row).join("\n");
}
