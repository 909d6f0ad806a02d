import { useComputed } from "@preact/signals";
import { Heart, Music, Search, Shuffle } from "lucide";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SongPage } from "../../../engine/library/library.ts";
import { t } from "../../messages/translate.ts";
import { api } from "../../shared/api.ts";
import { Icon } from "../../shared/icon.tsx";
import { More } from "../more.tsx";
import { Choice, Empty } from "../parts.tsx";
import { usePages } from "../use_pages.ts";
import type { Visit } from "../visit.ts";
import { SongList } from "./song_list.tsx";

const PAGE = 30;
const TYPING_MS = 120;
const MAX_QUERY_LENGTH = 200;

export function SongsScreen({ visit, hidden }: { visit: Visit; hidden: boolean }): JSX.Element {
  const [typed, setTyped] = useState("");
  const [query, setQuery] = useState("");
  const [shelf, setShelf] = useState<"all" | "favourites">("all");
  const screen = useRef<HTMLElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => setQuery(typed.trim()), TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  useEffect(() => screen.current!.scrollTo(0, 0), [query, shelf]);

  const songCount = useComputed(() => visit.live.party.value?.songCount).value;
  const found = usePages(async (offset) => {
    const search = new URLSearchParams({ q: query, offset: String(offset), limit: String(PAGE) });
    const { songs, total } = await api<SongPage>("GET", `/songs?${search}`);
    return [songs, total];
  }, [query, songCount]);
  const favourites = visit.favourites.songs.value;

  return (
    <section class="screen songs" ref={screen} inert={hidden}>
      <h1>{t("join.pick", { name: visit.me.value.name })}</h1>
      <div class="finder">
        <label class="search">
          <Icon of={Search} />
          <input
            type="search"
            aria-label={t("join.search")}
            placeholder={t("join.search")}
            maxLength={MAX_QUERY_LENGTH}
            autocomplete="off"
            enterkeyhint="search"
            onKeyDown={(event) => event.key === "Enter" && !event.isComposing && event.currentTarget.blur()}
            onInput={({ currentTarget }) => {
              setTyped(currentTarget.value);
              setShelf("all");
            }}
          />
        </label>
      </div>
      <div class="shelves">
        <Choice
          label={t("join.show")}
          hideLabel
          options={(["all", "favourites"] as const).map((value) => ({ value, text: t(`join.shelf.${value}`) }))}
          value={shelf}
          onChoose={setShelf}
        />
        <button type="button" class="chip" onClick={() => visit.sheet.value = { kind: "medley" }}>
          <Icon of={Shuffle} /> {t("mode.medley")}
        </button>
      </div>
      <SongList visit={visit} songs={shelf === "all" ? found.items ?? [] : favourites} />
      {shelf === "favourites" && favourites.length === 0 && <Empty icon={Heart}>{t("join.noFavourites")}</Empty>}
      {shelf === "all" && found.items?.length === 0 && (
        <Empty icon={query ? Search : Music}>{query ? t("join.noMatch", { query }) : t("join.noSongs")}</Empty>
      )}
      {shelf === "all" && <More pages={found} />}
      {shelf === "all" && found.total > 0 && (
        <p class="quiet count" role="status">{t("join.songCount", { count: found.total })}</p>
      )}
    </section>
  );
}
