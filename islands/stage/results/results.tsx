import { CircleStop, Play } from "lucide";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { EntryView, LivePerformance } from "../../../engine/party/views.ts";
import { Icon } from "../../shared/icon.tsx";
import { singerClass } from "../../shared/singer_mark.tsx";
import { Cover } from "../cover.tsx";
import { wantsStillness } from "../hooks.ts";
import { scatter } from "../lane/scene.ts";
import type { Remote } from "../remote.ts";
import { fitList, standings } from "../standings.ts";
import { ResultCard, SmallResultCard } from "./result_card.tsx";
import { REVEAL_MS, revealAt } from "./reveal.ts";
import { verdict, winnersOf } from "./verdict.ts";

const MOST_CARDS = 4;
const PODIUM = 3;
const FIELD_ROOM = 30;
const CONFETTI = 44;

export function Results(
  { shown, next, remote }: { shown: LivePerformance; next?: EntryView; remote: Remote },
): JSX.Element {
  const { singers } = shown;
  const elapsedMs = useElapsed(singers.length > 0 ? REVEAL_MS : 0);
  const done = singers.length === 0 || elapsedMs >= REVEAL_MS;
  const interrupted = shown.state === "interrupted";
  const contest = winnersOf(singers).length > 0;
  const places = standings(singers.map(({ total }) => total));
  const entries = singers.map((singer, index) => ({
    singer,
    revealed: revealAt(elapsedMs, singer, singers),
    place: contest ? places[index].place : null,
    row: places[index].row,
  }));
  // Until the end the cards keep the order of the lanes, so that where they stand gives nothing away.
  const cards = singers.length > MOST_CARDS ? entries.filter(({ row }) => row < PODIUM) : entries;
  const field = fitList(entries.filter((entry) => !cards.includes(entry)).sort((a, b) => a.row - b.row), FIELD_ROOM);
  return (
    <section class="results" data-revealed={done} data-cards={cards.length} data-crowd={field.shown.length > 0}>
      {done && !interrupted && singers.some(({ total }) => total > 0) && <Confetti />}
      {singers.length === 0 && <Cover songId={shown.songId} />}
      <div class="verdict" role="status">
        <h1 class="clip" key={done}>{done ? verdict(singers, interrupted) : "And the score is…"}</h1>
        {interrupted && (
          <p class="stopped">
            <Icon of={CircleStop} /> Stopped before the end{singers.length > 0 && ", so it sets no records"}
          </p>
        )}
        {singers.length === 0 && <p class="hint">Connect a microphone to get a score next time.</p>}
      </div>
      {cards.length > 0 && (
        <ul class="result-cards">
          {cards.map(({ singer, revealed, place, row }, at) => (
            <ResultCard
              key={singer.index}
              singer={singer}
              revealed={revealed}
              place={place}
              timing={shown.scoring === "timing"}
              shift={done && cards.length >= PODIUM ? row - at : 0}
            />
          ))}
        </ul>
      )}
      {field.shown.length > 0 && (
        <ol class="result-field" data-many={field.shown.length > 12}>
          {field.shown.map(({ singer, revealed, place }) => (
            <SmallResultCard key={singer.index} singer={singer} revealed={revealed} place={place} />
          ))}
          {field.more > 0 && <li class="more">and {field.more} more</li>}
        </ol>
      )}
      <footer class="results-next">
        {next && (
          <button type="button" class="button primary" onClick={remote.startNext}>
            <Icon of={Play} /> Next: <bdi class="clip">{next.title}</bdi> <kbd>Enter</kbd>
          </button>
        )}
        <button type="button" class="button" onClick={remote.dismiss}>
          Close <kbd>Esc</kbd>
        </button>
      </footer>
    </section>
  );
}

/** The time since the component appeared, frame by frame until `untilMs`. Under reduced motion it is there at once. */
function useElapsed(untilMs: number): number {
  const [elapsedMs, setElapsedMs] = useState(wantsStillness() ? untilMs : 0);
  useEffect(() => {
    const startMs = performance.now() - elapsedMs;
    let request = requestAnimationFrame(function frame(nowMs) {
      setElapsedMs(Math.max(elapsedMs, nowMs - startMs));
      if (nowMs - startMs < untilMs) request = requestAnimationFrame(frame);
    });
    return () => cancelAnimationFrame(request);
  }, [untilMs]);
  return elapsedMs;
}

function Confetti(): JSX.Element {
  return (
    <div class="confetti" aria-hidden="true">
      {Array.from({ length: CONFETTI }, (_, index) => (
        <i
          key={index}
          class={singerClass(index)}
          style={{
            "--across": (index + 0.5) / CONFETTI,
            "--wait": scatter(index + 1),
            "--sway": scatter(index + 0.5) - 0.5,
          }}
        />
      ))}
    </div>
  );
}
