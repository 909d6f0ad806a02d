import type { JSX } from "preact";
import { teamScores } from "../../../engine/party/teams.ts";
import type { SingerView } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { SingerMark } from "../../shared/singer_mark.tsx";
import { fitList, standings } from "../standings.ts";
import { teamName } from "../words.ts";
import { Dial, Place } from "./result_card.tsx";
import { REVEAL_MS, revealAt } from "./reveal.ts";
import { winnersOf } from "./verdict.ts";

const MEMBERS_ROOM = 6;

/** The teams in which somebody was scored. */
export function scoredTeams(singers: SingerView[]): { team: number; name: string; total: number }[] {
  return teamScores(singers.filter(({ scored }) => scored)).map((score) => ({ ...score, name: teamName(score.team) }));
}

export function TeamCards({ singers, elapsedMs }: { singers: SingerView[]; elapsedMs: number }): JSX.Element {
  const teams = scoredTeams(singers);
  const places = standings(teams.map(({ total }) => total));
  const placed = elapsedMs >= REVEAL_MS && winnersOf(teams).length > 0;
  const revealed = singers.toSorted((a, b) => b.total - a.total)
    .map((singer) => ({ ...singer, ...revealAt(elapsedMs, singer, singers) }));
  return (
    <ul class="result-cards">
      {teams.map(({ team, name }, at) => {
        const members = revealed.filter((singer) => singer.team === team);
        const mean = (kind: "total" | "notePoints" | "goldenPoints" | "lineBonus"): number =>
          teamScores(members.map((member) => ({ ...member, total: member[kind] })))[0].total;
        const { shown, more } = fitList(members, MEMBERS_ROOM);
        return (
          <li key={team} class="result-card team-card panel" data-won={placed && places[at].place === 1}>
            {placed && <Place place={places[at].place} />}
            <h2 class="result-name">{name}</h2>
            <Dial
              total={mean("total")}
              notePoints={mean("notePoints")}
              goldenPoints={mean("goldenPoints")}
              lineBonus={mean("lineBonus")}
            />
            <ul class="team-members">
              {shown.map(({ index, slot, name, scored, total }) => (
                <li key={index}>
                  <SingerMark slot={slot} />
                  <bdi class="clip">{name}</bdi>
                  {scored ? <b>{total}</b> : <span class="hint">{t("score.unscored")}</span>}
                </li>
              ))}
              {more > 0 && <li class="more">{t("stage.more", { count: more })}</li>}
            </ul>
          </li>
        );
      })}
    </ul>
  );
}
