import { quote, type Report } from "../../report.ts";
import { piecesOf, textOf } from "../cues/cue.ts";
import { type NamedCue, numberSingers, voicesOf } from "../cues/voices.ts";
import type { SongDraft } from "../format.ts";
import { untimedLines } from "../untimed.ts";
import { resolveTimes, type Span } from "./timing.ts";
import { hasSpacesInSpans, isUnsung, wordsOf } from "./words.ts";
import { elementsIn, findAll, parseXml, textIn, type XmlElement } from "./xml.ts";

/** Apple's id for everyone together. */
const GROUP_ID = "v1000";

interface Paragraph {
  element: XmlElement;
  /** Its own or an ancestor's. */
  agent: string | undefined;
  /** Those of the section, where a paragraph is alone in it and has none of its own. */
  times: Span;
}

function shownText(element: XmlElement | undefined): string | undefined {
  return element && textOf([{ text: textIn(element, isUnsung) }]) || undefined;
}

function paragraphsIn(parent: XmlElement, times: Map<XmlElement, Span>, inherited?: string): Paragraph[] {
  const children = elementsIn(parent).filter((child) => child.name !== "head" && !isUnsung(child));
  return children.flatMap((element) => {
    const agent = element.attributes.get("agent") ?? inherited;
    if (element.name !== "p") return paragraphsIn(element, times, agent);
    const own = times.get(element)!;
    return { element, agent, times: own.startMs === null && children.length === 1 ? times.get(parent) ?? own : own };
  });
}

/** Gives the name to show for an agent's id, or null for a group. */
function agentNames(root: XmlElement): (id: string | undefined) => string | null {
  const names = new Map(
    findAll(root, "agent").map((agent) =>
      [agent.attributes.get("id"), agent.attributes.get("type") === "group" ? null : shownText(agent)] as const
    ),
  );
  return (id) =>
    !id || id === GROUP_ID || names.get(id) === null ? null : names.get(id) ?? id.replace(/^v(?=\d+$)/, "P");
}

function about(root: XmlElement): Omit<SongDraft, "voices"> {
  const metas = findAll(root, "meta").map(({ attributes }) => attributes);
  const meta = (key: string): string[] => metas.flatMap((meta) => meta.get("key") === key && meta.get("value") || []);
  const languages = [root, ...findAll(root, "body"), ...findAll(root, "div")].map((at) => at.attributes.get("lang"));
  return {
    title: meta("musicName")[0] ?? shownText(findAll(root, "title")[0]),
    artist: meta("artists").join(", ") || undefined,
    album: meta("album")[0],
    language: languages.find(Boolean),
  };
}

export function readTtml(rows: string[], report: Report): SongDraft {
  const root = parseXml(rows.join("\n"), report);
  if (root.name !== "tt") throw report.refusal(root.line, `it is XML of ${quote(root.name)}, where TTML has "tt"`);
  const times = resolveTimes(root, report);
  const paragraphs = paragraphsIn(root, times);
  const indented = hasSpacesInSpans(paragraphs.map(({ element }) => element));
  const nameOf = agentNames(root);
  const translated = findAll(root, "translation").slice(0, 1).flatMap((translation) => findAll(translation, "text"));
  const translations = new Map(translated.map((text) => [text.attributes.get("for") ?? "", shownText(text)]));

  const named: NamedCue[] = [];
  const untimed: { line: number; text: string }[] = [];
  for (const { element, agent, times: { startMs: beginMs, endMs } } of paragraphs) {
    const pieces = piecesOf(wordsOf(element, times, indented));
    const startMs = beginMs ?? pieces.find(({ atMs }) => atMs !== null)?.atMs ?? null;
    const { line, attributes } = element;
    if (pieces.length === 0) continue;
    if (startMs === null) {
      untimed.push({ line, text: textOf(pieces) });
      continue;
    }
    report.countPieces(line, pieces);
    const inline = elementsIn(element).find((span) => span.attributes.get("role") === "x-translation");
    const translation = shownText(inline) ??
      (attributes.has("key") ? translations.get(attributes.get("key")!) : undefined);
    if (translation) report.countSyllable(line, translation);
    named.push({ line, startMs, endMs, name: nameOf(agent), pieces, translation });
  }
  if (named.length === 0 && untimed.length > 0) {
    return { ...about(root), voices: [], untimed: untimedLines(untimed.map(({ text }) => text), report) };
  }
  for (const { line, text } of untimed) report.warn(line, `Skipped ${quote(text)}: it has no begin time`);
  const { cues, names } = numberSingers(named, report);
  return { ...about(root), voices: voicesOf(cues, names, null, report) };
}
