import { quote, type Report } from "../../report.ts";
import { elementsIn, type XmlElement } from "./xml.ts";

export interface Span {
  startMs: number | null;
  endMs: number | null;
}

const OFFSET = /^(\d+(?:[.,]\d*)?|\.\d+)(h|m|s|ms|f|t)?$/;
const CLOCK = /^(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)s?$|^(\d+):(\d+):(\d+):(\d+)(?:\.\d+)?$/;
const USUAL_FRAME_RATE = 30;
/** Times that are rounded apart may stray so far from their parent's. */
const SLACK_MS = 50;

function timeParser(root: XmlElement): (text: string) => number {
  const rate = (name: string): number => Number(root.attributes.get(name));
  const [over, under] = root.attributes.get("frameratemultiplier")?.split(/\s+/).map(Number) ?? [];
  const frameMs = 1000 / ((rate("framerate") || USUAL_FRAME_RATE) * (over / under || 1));
  const tickMs = 1000 / rate("tickrate") || (rate("framerate") ? frameMs / (rate("subframerate") || 1) : 1000);
  const unitMs: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1, f: frameMs, t: tickMs };
  const number = (digits = "0"): number => Number(digits.replace(",", "."));
  return (text) => {
    const offset = OFFSET.exec(text);
    if (offset) return Math.round(number(offset[1]) * unitMs[offset[2] ?? "s"]);
    const clock = CLOCK.exec(text);
    if (!clock) return NaN;
    const [hours, minutes, seconds, frames] = clock[7] ? clock.slice(4) : clock.slice(1, 4);
    return Math.round(
      ((number(hours) * 60 + number(minutes)) * 60 + number(seconds)) * 1000 + number(frames) * frameMs,
    );
  };
}

/**
 * The times of every element, from the start of the audio. Apple's lyrics write them so, but in the W3C's TTML a child
 * counts from its parent. The children of each element are read in the way that puts more of them inside it.
 */
export function resolveTimes(root: XmlElement, report: Report): Map<XmlElement, Span> {
  const parse = timeParser(root);
  const isApples = root.attributes.has("timing");
  const written = ({ attributes, line }: XmlElement): Span => {
    const [startMs, endMs, lengthMs] = ["begin", "end", "dur"].map((name) => {
      const text = attributes.get(name);
      const ms = text ? parse(text) : null;
      if (Number.isNaN(ms)) throw report.refusal(line, `${name}=${quote(text!)} is not a time, such as "1:02.500"`);
      return ms;
    });
    return { startMs, endMs: endMs ?? (startMs !== null && lengthMs !== null ? startMs + lengthMs : null) };
  };
  const times = new Map<XmlElement, Span>();
  const visit = (parent: XmlElement, fromMs: number, toMs: number): void => {
    const children = elementsIn(parent).filter(({ name }) => name !== "head");
    const spans = children.map(written);
    const strays = (shiftMs: number): number =>
      spans.filter(({ startMs, endMs }) =>
        startMs !== null && endMs !== 0 &&
        (startMs + shiftMs < fromMs - SLACK_MS || (endMs ?? startMs) + shiftMs > toMs + SLACK_MS)
      ).length;
    const shiftMs = !isApples && strays(fromMs) < strays(0) ? fromMs : 0;
    children.forEach((child, at) => {
      const [startMs, endMs] = [spans[at].startMs, spans[at].endMs].map((ms) => ms === null ? null : ms + shiftMs);
      times.set(child, { startMs, endMs });
      visit(child, startMs ?? fromMs, endMs ?? toMs);
    });
  };
  visit(root, 0, Infinity);
  return times;
}
