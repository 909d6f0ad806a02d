import type { ReadonlySignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Line } from "../../../engine/song/song.ts";
import { t } from "../../messages/translate.ts";
import { singerClass, SingerMark } from "../../shared/singer_mark.tsx";
import { useDerived, useSize, useWatch } from "../hooks.ts";
import { progress } from "../motion.ts";
import type { TurnAt } from "../song/turns.ts";
import { directionOf } from "./direction.ts";
import { lyricRows, type Row } from "./rows.ts";
import { currentRow, isWaiting, LEAD_IN_MARKS, leadInMarks } from "./timing.ts";

interface Timed {
  songMs: ReadonlySignal<number>;
}

interface Singer {
  name: string;
  slot: number;
}

/** One voice's words: the row to sing, and the next below it. With `turnAt`, each row is tagged with its singer. */
export function Lyrics({ lines, songMs, turnAt }: Timed & { lines: Line[]; turnAt?: TurnAt<Singer> }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [fontsLoaded, setFontsLoaded] = useState(0);
  useEffect(() => {
    const text = lines.map((line) => line.text).join("");
    // Without the typeface, the browser's own is both measured and shown.
    document.fonts.load(fontOf(box.current!), text).then(() => setFontsLoaded((count) => count + 1), () => {});
  }, [lines]);
  const rows = useMemo(() => {
    if (!size?.width) return [];
    const ruler = document.createElement("canvas").getContext("2d")!;
    ruler.font = fontOf(box.current!);
    return lyricRows(lines, (text) => ruler.measureText(text).width / size.width);
  }, [lines, size, fontsLoaded]);

  const index = useDerived(() => currentRow(rows, songMs.value), [rows]);
  const marks = useDerived(() => leadInMarks(rows, index, songMs.value), [rows, index]);
  return (
    <div class="lyrics" ref={box} data-turns={turnAt !== undefined}>
      {rows.slice(index, index + 2).map((row, place) => (
        <div key={index + place} class={turnAt && singerClass(turnAt(row.startMs).slot)}>
          {turnAt && <Turn singer={turnAt(row.startMs)} current={place === 0} />}
          <LyricRow row={row} current={place === 0} marks={place === 0 ? marks : 0} songMs={songMs} />
        </div>
      ))}
    </div>
  );
}

function Turn({ singer, current }: { singer: Singer; current: boolean }): JSX.Element {
  return (
    <p class={`turn ${current ? "turn-current" : "turn-next"}`}>
      {!current && <span class="hint">{t("stage.song.turnNext")}</span>}
      <SingerMark slot={singer.slot} />
      <bdi class="clip">{singer.name}</bdi>
    </p>
  );
}

function fontOf(element: Element): string {
  const { fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  return `${fontWeight} ${fontSize} ${fontFamily}`;
}

function LyricRow({ row, current, marks, songMs }: Timed & { row: Row; current: boolean; marks: number }): JSX.Element {
  const words = useRef<HTMLSpanElement>(null);
  const waiting = useDerived(() => isWaiting(row, songMs.value), [row]);
  useWatch(() => {
    row.pieces.forEach(({ startMs, endMs }, index) => {
      const sung = progress(songMs.value, startMs, endMs);
      const span = words.current!.children[index] as HTMLElement;
      const wipe = sung === 0 ? "ahead" : sung === 1 ? "sung" : "now";
      if (span.dataset.wipe !== wipe) span.dataset.wipe = wipe;
      if (wipe === "now") span.style.setProperty("--sung", `${(sung * 100).toFixed(1)}%`);
    });
  }, [row]);

  const direction = directionOf(row.pieces.map(({ text }) => text).join("")) ?? "ltr";
  return (
    <p class={`lyric ${current ? "lyric-current" : "lyric-next"}`} dir={direction} data-waiting={waiting}>
      <span class="lead-in" aria-hidden="true">
        {Array.from({ length: LEAD_IN_MARKS }, (_, mark) => <i key={mark} data-lit={mark < marks} />)}
      </span>
      <span ref={words}>
        {/* Plain inline spans, so that Arabic letters still join. Spaces stay outside: the wipe is of letters. */}
        {row.pieces.map(({ text, golden }, index) => (
          <Fragment key={index}>
            {/^\s/.test(text) && " "}
            <span class={`syllable wipe-${directionOf(text) ?? direction}`} data-golden={golden}>{text.trim()}</span>
            {/\s$/.test(text) && " "}
          </Fragment>
        ))}
      </span>
    </p>
  );
}
