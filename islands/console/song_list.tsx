import { FolderOpen, Search, SearchX } from "lucide";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SongPage, SongSummary } from "../../engine/library/library.ts";
import { t } from "../messages/translate.ts";
import { api } from "../shared/api.ts";
import { Icon } from "../shared/icon.tsx";
import { Empty, SongLabel } from "./controls.tsx";
import { formatDuration } from "./format.ts";
import { PagedList } from "./paged_list.tsx";

const TYPING_PAUSE_MS = 120;

interface SongListProps {
  songCount: number;
  /** Beside the search box. */
  tools?: ComponentChildren;
  /** What can be done with a song, at the end of its row. */
  actions(song: SongSummary): ComponentChildren;
}

/** Finds songs in the library. It knows nothing of what they are wanted for. */
export function SongList({ songCount, tools, actions }: SongListProps): JSX.Element {
  const [typed, setTyped] = useState("");
  const [query, setQuery] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setQuery(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <>
      <div class="song-tools">
        <label class="search">
          <Icon of={Search} />
          <input
            type="search"
            aria-label={t("console.songs.search")}
            placeholder={t("console.songs.searchHint")}
            autocomplete="off"
            maxLength={200}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        {tools}
      </div>
      <PagedList
        version={`${songCount} ${query}`}
        load={async ({ offset, limit }) => {
          const path = `/songs?${new URLSearchParams({ q: query })}&offset=${offset}&limit=${limit}`;
          const { total, songs } = await api<SongPage>("GET", path);
          return { total, items: songs };
        }}
        row={(song) => (
          <li class="song" key={song.id}>
            <LibrarySong song={song} />
            <span class="song-length">{formatDuration(song.lengthMs)}</span>
            {actions(song)}
          </li>
        )}
        empty={songCount > 0
          ? <Empty icon={SearchX}>{t("console.songs.noMatch", { query })}</Empty>
          : <Empty icon={FolderOpen}>{t("console.songs.none")}</Empty>}
      />
    </>
  );
}

export function LibrarySong({ song }: { song: SongSummary }): JSX.Element {
  return (
    <SongLabel songId={song.id} title={song.title}>
      <span class="clipped">{song.artist}</span>
      {song.duet && <span class="badge duet">{t("mode.duet")}</span>}
      {song.scoring === "timing" && <span class="badge">{t("score.onTiming")}</span>}
      {!song.hasAudio && <span class="badge warning">{t("console.songs.noAudio")}</span>}
    </SongLabel>
  );
}
