import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SingerView } from "../../../engine/party/views.ts";
import { praiseFor } from "../../../engine/scoring/ratings.ts";
import { MAX_SCORE } from "../../../engine/scoring/result.ts";
import type { Line } from "../../../engine/song/song.ts";
import { singerClass, SingerMark } from "../../shared/singer_mark.tsx";
import { useDerived } from "../hooks.ts";
import { LaneCanvas } from "../lane/lane_canvas.tsx";
import type { Show } from "../show.ts";
import { ordinal, standings } from "../standings.ts";
import { restSeconds } from "./parts.ts";
import { ScoreValue } from "./score_value.tsx";

/** A line sung at least this well is praised in gold. */
const SHINING = 0.85;
const PRAISE_MS = 1600;

interface Props {
  show: Show;
  lines: Line[];
  singers: SingerView[];
  /** Everyone in the performance, if this lane is to show its singer's score among theirs. */
  rivals: SingerView[] | null;
  timing: boolean;
  /** Shown in the lane, in place of the time to the next line. */
  cue: ComponentChildren;
}

export function Lane({ show, lines, singers, rivals, timing, cue }: Props): JSX.Element {
  const rest = useDerived(() => restSeconds(lines, show.songMs.value), [lines]);
  return (
    <div class={`lane ${singers.length === 1 ? singerClass(singers[0].slot) : ""}`}>
      {rivals && singers.length === 1 && <LaneSinger show={show} singer={singers[0]} rivals={rivals} />}
      {rivals && singers.length === 0 && <p class="lane-singer lane-open">Anyone can sing along</p>}
      <div class="lane-notes">
        <LaneCanvas show={show} lines={lines} singers={singers} timing={timing} />
        <Praise show={show} singers={singers} />
        <div class="lane-cue">
          {cue || (rest !== null && (
            <p class="rest">
              Sing in <b>{rest}</b>
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}

function LaneSinger({ show, singer, rivals }: { show: Show; singer: SingerView; rivals: SingerView[] }): JSX.Element {
  const { total } = show.scores.of(singer.index);
  const place = useDerived(
    () => standings(rivals.map(({ index }) => show.scores.of(index).total.value))[rivals.indexOf(singer)].place,
    [rivals, singer],
  );
  const percent = useDerived(() => Math.round(total.value / MAX_SCORE * 100), [total]);
  return (
    <div class="lane-singer">
      <p class="lane-name">
        <SingerMark slot={singer.slot} />
        <bdi class="clip">{singer.name}</bdi>
      </p>
      <p class="lane-score">
        <ScoreValue show={show} total={total} />
        {rivals.length > 1 && percent > 0 && (
          <span class="place" data-first={place === 1} role="img" aria-label={ordinal(place)}>
            <span style={{ "--place": place }}>{rivals.map((_, row) => <b key={row}>{ordinal(row + 1)}</b>)}</span>
          </span>
        )}
      </p>
      <span class="meter" style={{ "--filled": percent / 100 }} />
    </div>
  );
}

/** A word for the line that has just ended. In a shared lane it goes to whoever sang it best. */
function Praise({ show, singers }: { show: Show; singers: SingerView[] }): JSX.Element | null {
  const [best] = singers
    .flatMap((singer) => {
      const result = show.scores.of(singer.index).lastLine.value;
      return result ? [{ singer, ...result }] : [];
    })
    .sort((a, b) => b.line - a.line || b.accuracy - a.accuracy);
  const fresh = usePassing(best?.line, PRAISE_MS);
  if (!fresh) return null;
  return (
    <p class={`praise ${singerClass(best.singer.slot)}`} key={best.line} data-shining={best.accuracy >= SHINING}>
      <b>{praiseFor(best.accuracy)}</b>
      {singers.length > 1 ? <bdi class="clip">{best.singer.name}</bdi> : best.points > 0 && <span>+{best.points}</span>}
    </p>
  );
}

/** True for a while after each new value. A timer, as an animation takes no time at all under reduced motion. */
function usePassing(value: number | undefined, forMs: number): boolean {
  const [passed, setPassed] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setPassed(value), forMs);
    return () => clearTimeout(timer);
  }, [value]);
  return value !== passed;
}
