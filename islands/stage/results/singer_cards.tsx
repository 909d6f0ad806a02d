import type { JSX } from "preact";
import type { SingerView } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { fitList, standings } from "../standings.ts";
import { ResultCard, SmallResultCard } from "./result_card.tsx";
import { REVEAL_MS, revealAt } from "./reveal.ts";
import { winnersOf } from "./verdict.ts";

export const MOST_CARDS = 4;
const PODIUM = 3;
const FIELD_ROOM = 30;

/** A card for each singer, or for a crowd a podium and a list. */
export function SingerCards(
  { singers, elapsedMs, timing }: { singers: SingerView[]; elapsedMs: number; timing: boolean },
): JSX.Element {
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
    <>
      <ul class="result-cards">
        {cards.map(({ singer, revealed, place, row }, at) => (
          <ResultCard
            key={singer.index}
            singer={singer}
            revealed={revealed}
            place={place}
            timing={timing}
            shift={elapsedMs >= REVEAL_MS && cards.length >= PODIUM ? row - at : 0}
          />
        ))}
      </ul>
      {field.shown.length > 0 && (
        <ol class="result-field" data-many={field.shown.length > 12}>
          {field.shown.map(({ singer, revealed, place }) => (
            <SmallResultCard key={singer.index} singer={singer} revealed={revealed} place={place} />
          ))}
          {field.more > 0 && <li class="more">{t("stage.more", { count: field.more })}</li>}
        </ol>
      )}
    </>
  );
}
