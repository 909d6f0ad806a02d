import { SaxesParser } from "saxes";
import { Report } from "../../song/report.ts";
import { decodeText } from "../../song/text/decode_text.ts";
import { MAX_XML_BYTES, MAX_XML_DEPTH, MAX_XML_RUN, refusal } from "./playlist.ts";

const WHOLE_BYTES = 2 ** 20;
const CHUNK_BYTES = 256 * 1024;
/** Exporters write control codes that XML forbids, and leave `&` bare. */
// deno-lint-ignore no-control-regex
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f]|&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcef]|1[\da-f]));/gi;
const BARE_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;

export interface XmlReader {
  open(name: string, attributes: Record<string, string>): void;
  /** With the text since the last tag. */
  close(name: string, text: string): void;
}

/** Thrown by a reader, and given the file and the line. */
export class XmlFault extends Error {}

function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff || head[1] === 0) return "utf-16le";
  return head[0] === 0xfe || head[0] === 0 ? "utf-16be" : "utf-8";
}

/** The start of a file, for telling what it is. */
export function headOf(path: string): string {
  using file = Deno.openSync(path);
  const head = new Uint8Array(4096);
  return new TextDecoder(encodingOf(head.subarray(0, file.readSync(head) ?? 0))).decode(head);
}

/** A file small enough to hold is read in any encoding; a larger one piece by piece, as Unicode. */
async function* textOf(path: string): AsyncGenerator<string> {
  const { size } = Deno.statSync(path);
  if (size > MAX_XML_BYTES) {
    throw refusal(path, null, `it is larger than ${MAX_XML_BYTES / 2 ** 20} MB, the limit for a library`);
  }
  if (size <= WHOLE_BYTES) return yield (await decodeText(Deno.readFileSync(path), new Report(path))).join("\n");
  using file = Deno.openSync(path);
  const chunk = new Uint8Array(CHUNK_BYTES);
  let decoder: TextDecoder | undefined;
  let held = "";
  for (let length; (length = file.readSync(chunk)) !== null;) {
    const text = held +
      (decoder ??= new TextDecoder(encodingOf(chunk))).decode(chunk.subarray(0, length), { stream: true });
    // An escape must not be cut in two.
    held = /&[#\w]*$/.exec(text.slice(-12))?.[0] ?? "";
    yield text.slice(0, text.length - held.length);
  }
  yield held;
}

/** Reads XML without holding it. A DOCTYPE is accepted, and nothing that it names or defines is used. */
export async function streamXml(path: string, reader: XmlReader): Promise<void> {
  const parser = new SaxesParser();
  let [text, depth, lastTagAt] = ["", 0, 0];
  parser.on("text", (more) => text += more);
  parser.on("cdata", (more) => text += more);
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw new XmlFault(`it is nested more than ${MAX_XML_DEPTH} deep`);
    [text, lastTagAt] = ["", parser.position];
    reader.open(name, attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    reader.close(name, text);
  });
  parser.on("error", ({ message }) => {
    // Blank lines before the declaration, and the like, harm nothing.
    if (!/declaration|processing instruction/i.test(message)) {
      throw new XmlFault(`its XML is broken: ${message.replace(/^[\d:]+ |\.$/g, "")}`);
    }
  });
  try {
    for await (const piece of textOf(path)) {
      parser.write(piece.replace(FORBIDDEN, "").replace(BARE_AMPERSAND, "&amp;"));
      if (parser.position - lastTagAt > MAX_XML_RUN) throw new XmlFault("one value in it is longer than any should be");
    }
    parser.close();
  } catch (error) {
    throw error instanceof XmlFault ? refusal(path, parser.line, error.message) : error;
  }
}
