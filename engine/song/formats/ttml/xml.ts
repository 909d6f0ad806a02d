import { SaxesParser } from "saxes";
import { MAX_DEPTH, MAX_XML_ELEMENTS } from "../../limits.ts";
import type { Report } from "../../report.ts";

/** Names are local and in lower case, as lyrics bind the same prefix to several namespaces and vary in case. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: (XmlElement | string)[];
  line: number;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1).toLowerCase();
}

/** Gives the root element. Entities that the file declares are never expanded: using one is an error. */
export function parseXml(text: string, report: Report): XmlElement {
  const parser = new SaxesParser();
  const open: XmlElement[] = [{ name: "", attributes: new Map(), children: [], line: 1 }];
  let count = 0;
  parser.ENTITIES.nbsp = " ";
  parser.on("error", ({ message }) => {
    throw report.refusal(parser.line, `its XML is damaged: ${message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100)}`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw report.refusal(parser.line, `its XML nests over ${MAX_DEPTH} deep`, "too_large");
    if (++count > MAX_XML_ELEMENTS) throw report.overLimit(parser.line, MAX_XML_ELEMENTS, "XML elements");
    const element = {
      name: localName(name),
      attributes: new Map(Object.entries(attributes).map(([key, value]) => [localName(key), value.trim()])),
      children: [],
      line: parser.line,
    };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => open.at(-1)!.children.push(text));
  // The text is decoded already. Blank lines before the declaration and a bare & are slips with only one meaning.
  parser.write(text.replace(/^(\s*)<\?xml[^>\n]*>/, "$1").replace(/&(?!#?\w{1,40};)/g, "&amp;")).close();
  return elementsIn(open[0])[0];
}

export function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

/** The outermost elements of this name, at any depth. */
export function findAll(parent: XmlElement, name: string): XmlElement[] {
  return elementsIn(parent).flatMap((child) => child.name === name ? child : findAll(child, name));
}

export function textIn({ children }: XmlElement, skips: (element: XmlElement) => boolean = () => false): string {
  return children.map((child) => typeof child === "string" ? child : skips(child) ? "" : textIn(child, skips)).join("");
}
