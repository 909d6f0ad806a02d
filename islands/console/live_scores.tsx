import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isOver, type LivePerformance } from "../../engine/party/views.ts";
import { SingerMark } from "../shared/singer_mark.tsx";
import { formatNumber } from "./format.ts";
import { live } from "./state.ts";

export function LiveScores({ performance }: { performance: LivePerformance }): JSX.Element | null {
  // Updates count only until the host next describes the whole performance.
  const [updates, setUpdates] = useState({ since: performance, totals: {} as Record<number, number> });
  useEffect(() =>
    live.listen((message) => {
      if (message.type !== "scores" || message.performanceId !== live.performance.value?.id) return;
      const since = live.performance.value;
      const totals = Object.fromEntries(message.singers.map(({ index, total }) => [index, total]));
      setUpdates((last) => ({ since, totals: last.since === since ? { ...last.totals, ...totals } : totals }));
    }), []);

  if (performance.singers.length === 0) return null;
  const over = isOver(performance.state);
  const totals = updates.since === performance && !over ? updates.totals : {};
  return (
    <ul class="live-scores" aria-label="Scores">
      {performance.singers.map(({ index, slot, name, total, rating }) => (
        <li key={index}>
          <SingerMark slot={slot} />
          <span class="clipped">{name}</span>
          <b class="points">{formatNumber(totals[index] ?? total)}</b>
          {over && <span class="muted">{rating}</span>}
        </li>
      ))}
    </ul>
  );
}
