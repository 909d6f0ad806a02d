import type { Word } from "../cues/cue.ts";
import type { Span } from "./timing.ts";
import { elementsIn, findAll, textIn, type XmlElement } from "./xml.ts";

const UNSUNG_ROLES = ["x-bg", "x-translation", "x-roman"];
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const UNTIMED: Span = { startMs: null, endMs: null };

export function isUnsung({ name, attributes }: XmlElement): boolean {
  return name === "metadata" || UNSUNG_ROLES.includes(attributes.get("role") ?? "");
}

/**
 * Whether the line breaks between spans are mere layout. They part words in XML, but not in a file that was indented
 * afterwards, which has its spaces inside the spans.
 */
export function hasSpacesInSpans(paragraphs: XmlElement[]): boolean {
  return paragraphs.flatMap((p) => findAll(p, "span"))
    .some((span) => elementsIn(span).length === 0 && /^ (?!\s)|(?<!\s) $/.test(textIn(span)));
}

function rubyWord(container: XmlElement, times: Map<XmlElement, Span>): Word {
  const spans = (element: XmlElement): XmlElement[] => [element, ...elementsIn(element).flatMap(spans)];
  const all = spans(container);
  const textAs = (role: string): string =>
    all.filter(({ attributes }) => attributes.get("ruby") === role).map((span) => textIn(span)).join("");
  const timed = all.map((span) => times.get(span) ?? UNTIMED).filter(({ startMs }) => startMs !== null);
  const { startMs, endMs } = timed[0] ?? UNTIMED;
  const lastMs = timed[0] === times.get(container) ? endMs : timed.at(-1)?.endMs;
  return { text: textAs("base"), ruby: textAs("text").trim(), startMs, endMs: lastMs ?? null };
}

/** The sung words of a paragraph, in the file's order. */
export function wordsOf(paragraph: XmlElement, times: Map<XmlElement, Span>, indented: boolean): Word[] {
  const words: Word[] = [];
  /** The times of a span that has begun, until its first words take them. */
  let waiting = UNTIMED;
  const add = (word: Word): void => {
    const isBlank = word.text.trim() === "";
    words.push(isBlank || word.startMs !== null ? word : { ...word, ...waiting });
    if (!isBlank) waiting = UNTIMED;
  };
  const visit = ({ children }: XmlElement): void => {
    for (const child of children) {
      if (typeof child === "string") {
        const isLayout = child.trim() === "" && child.includes("\n") &&
          (indented || UNSPACED_SCRIPT.test(words.at(-1)?.text.at(-1) ?? ""));
        if (!isLayout) add({ text: child, ...UNTIMED });
      } else if (child.name === "br") add({ text: " ", ...UNTIMED });
      else if (child.attributes.get("ruby") === "container") add(rubyWord(child, times));
      else if (!isUnsung(child)) {
        const span = times.get(child) ?? UNTIMED;
        if (span.startMs !== null) waiting = span;
        visit(child);
        if (waiting === span) waiting = UNTIMED;
      }
    }
  };
  visit(paragraph);
  return words;
}
