import { Heart, Music, Search, Shuffle } from "lucide";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { t } from "../../messages/translate.ts";
import { Browsing, type Shelf, shelfOptions } from "../../shared/browsing.ts";
import { GroupHead } from "../../shared/group_head.tsx";
import { GroupRow } from "../../shared/group_row.tsx";
import { Icon } from "../../shared/icon.tsx";
import { SearchBox } from "../../shared/search_box.tsx";
import { usePagedList } from "../../shared/use_paged_list.ts";
import { More } from "../more.tsx";
import { Choice, Empty } from "../parts.tsx";
import type { Visit } from "../visit.ts";
import { SongRow } from "./song_row.tsx";

const PAGE = 30;

export function SongsScreen({ visit, hidden }: { visit: Visit; hidden: boolean }): JSX.Element {
  const browsing = useMemo(() => new Browsing(visit.live, PAGE), [visit]);
  const [onFavourites, setOnFavourites] = useState(false);
  const screen = useRef<HTMLElement>(null);
  const found = usePagedList(browsing.source(), screen);
  useEffect(() => hidden ? visit.preview.stop() : undefined, [hidden]);

  const [all, ...others] = shelfOptions();
  const choose = (shelf: Shelf | "favourites"): void => {
    setOnFavourites(shelf === "favourites");
    browsing.show(shelf === "favourites" ? "all" : shelf);
    if (shelf === "favourites") browsing.type("");
  };
  const items = onFavourites ? visit.favourites.songs.value : found.items;
  const count = onFavourites ? items!.length : found.total;

  return (
    <section class="screen songs" ref={screen} inert={hidden}>
      <h1>{t("join.pick", { name: visit.me.value.name })}</h1>
      <div class="finder">
        <SearchBox browsing={browsing} onInput={() => setOnFavourites(false)} />
      </div>
      <div class="shelves">
        <Choice<Shelf | "favourites">
          label={t("library.browse")}
          hideLabel
          options={[all, { value: "favourites", text: t("join.shelf.favourites") }, ...others]}
          value={onFavourites ? "favourites" : browsing.shelf.value}
          onChoose={choose}
        />
      </div>
      <div class="list-head">
        <GroupHead browsing={browsing} />
        <p class="quiet" role="status">{items?.[0] && "id" in items[0] && t("library.songCount", { count })}</p>
        {!browsing.group.value && !browsing.listed.value && (
          <button
            type="button"
            class="chip"
            onClick={() => visit.sheet.value = { kind: "medley" }}
          >
            <Icon of={Shuffle} /> {t("mode.medley")}
          </button>
        )}
      </div>
      <ul class="rows song-list">
        {items?.map((item) =>
          "id" in item
            ? <SongRow key={item.id} visit={visit} song={item} />
            : <GroupRow key={item.value} browsing={browsing} group={item} />
        )}
      </ul>
      {items?.length === 0 &&
        (onFavourites ? <Empty icon={Heart}>{t("join.noFavourites")}</Empty> : <Nothing browsing={browsing} />)}
      {!onFavourites && <More pages={found} />}
    </section>
  );
}

function Nothing({ browsing }: { browsing: Browsing }): JSX.Element {
  const query = browsing.query.value;
  return (
    <>
      <Empty icon={query ? Search : Music}>{browsing.whyEmpty() ?? t("join.noSongs")}</Empty>
      {query && browsing.shelf.value !== "all" && (
        <button
          type="button"
          class="button"
          onClick={() => browsing.show("all")}
        >
          {t("library.searchAll")}
        </button>
      )}
    </>
  );
}
