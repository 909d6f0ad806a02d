import { ChevronRight, Disc3, Medal, Trophy } from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { HighScore, PerformanceView, Standing } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { api } from "../../shared/api.ts";
import { Icon } from "../../shared/icon.tsx";
import { formatPoints, formatWhen } from "../format.ts";
import { More } from "../more.tsx";
import { Caption, Choice, Cover, Empty } from "../parts.tsx";
import { ScoreTable } from "../score_table.tsx";
import { useList, usePages } from "../use_pages.ts";
import type { Visit } from "../visit.ts";
import { Profile } from "./profile.tsx";

const PAGE = 20;
const LISTS = { sung: Sung, bests: Bests, tonight: Tonight };
type ListName = keyof typeof LISTS;

export function MeScreen({ visit }: { visit: Visit }): JSX.Element {
  const [shown, setShown] = useState<ListName>("sung");
  const List = LISTS[shown];
  return (
    <section class="screen me">
      <h1 class="unseen">{t("join.tab.me")}</h1>
      <Profile visit={visit} />
      <Choice
        label={t("join.show")}
        hideLabel
        options={(Object.keys(LISTS) as ListName[]).map((value) => ({ value, text: t(`join.list.${value}`) }))}
        value={shown}
        onChoose={setShown}
      />
      <List visit={visit} />
    </section>
  );
}

function Sung({ visit }: { visit: Visit }): JSX.Element {
  const pages = usePages(async (offset) => {
    const path = `/me/performances?offset=${offset}&limit=${PAGE}`;
    const { performances, total } = await api<{ performances: PerformanceView[]; total: number }>("GET", path);
    return [performances, total];
  }, [visit.songsEnded.value]);
  return (
    <>
      <ul class="rows">
        {pages.items?.filter(({ id }) => id !== visit.playing.value?.id).map((performance) => {
          const singer = visit.singerIn(performance);
          return (
            <li key={performance.id}>
              <button type="button" class="row" onClick={() => visit.sheet.value = { kind: "result", performance }}>
                <Cover songId={performance.songId} />
                <Caption title={performance.title}>{formatWhen(performance.startsAt)}</Caption>
                {singer?.scored && <b class="points">{formatPoints(singer.total)}</b>}
                <Icon of={ChevronRight} />
              </button>
            </li>
          );
        })}
      </ul>
      {pages.items?.length === 0 && <Empty icon={Disc3}>{t("join.nothingSung")}</Empty>}
      <More pages={pages} />
    </>
  );
}

function Bests({ visit }: { visit: Visit }): JSX.Element {
  const list = useList(async () => (await api<{ scores: HighScore[] }>("GET", "/me/bests")).scores, [
    visit.songsEnded.value,
  ]);
  const rows = (list.items ?? []).map(({ title, difficulty, total, startsAt }) => ({
    name: title,
    detail: `${t(`difficulty.${difficulty}`)} · ${formatWhen(startsAt)}`,
    total,
  }));
  return (
    <>
      {list.items?.length === 0 ? <Empty icon={Medal}>{t("join.noBests")}</Empty> : <ScoreTable rows={rows} />}
      <More pages={list} />
    </>
  );
}

function Tonight({ visit }: { visit: Visit }): JSX.Element {
  const list = useList(async () => (await api<{ standings: Standing[] }>("GET", "/scores/tonight")).standings, [
    visit.songsEnded.value,
  ]);
  const rows = (list.items ?? []).map(({ name, guestId, songs, best, total }) => ({
    name,
    detail: `${t("library.songCount", { count: songs })} · ${t("join.best", { points: best })}`,
    total,
    isMe: guestId === visit.me.value.id,
  }));
  return (
    <>
      {list.items?.length === 0 ? <Empty icon={Trophy}>{t("join.noStandings")}</Empty> : <ScoreTable rows={rows} />}
      <More pages={list} />
    </>
  );
}
