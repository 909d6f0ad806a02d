import { FolderOpen, ListPlus, MicVocal, Search, SearchX } from "lucide";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SongPage, SongSummary } from "../../engine/library/library.ts";
import { api } from "../shared/api.ts";
import { Icon } from "../shared/icon.tsx";
import { Button, Empty, SongLabel } from "./controls.tsx";
import { formatDuration } from "./format.ts";
import { PagedList } from "./paged_list.tsx";
import { sing } from "./stage_window.ts";
import { songIsOn } from "./state.ts";
import { attempt } from "./toast.tsx";

const TYPING_PAUSE_MS = 120;

export function SongsPanel({ songCount }: { songCount: number }): JSX.Element {
  const [typed, setTyped] = useState("");
  const [query, setQuery] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setQuery(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <>
      <label class="search">
        <Icon of={Search} />
        <input
          type="search"
          aria-label="Search songs"
          placeholder="Search by title or artist"
          autocomplete="off"
          maxLength={200}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <PagedList
        version={`${songCount} ${query}`}
        load={async ({ offset, limit }) => {
          const path = `/songs?${new URLSearchParams({ q: query })}&offset=${offset}&limit=${limit}`;
          const { total, songs } = await api<SongPage>("GET", path);
          return { total, items: songs };
        }}
        row={(song) => <SongRow key={song.id} song={song} />}
        empty={songCount > 0
          ? <Empty icon={SearchX}>No song matches “{query}”. Try fewer words, or only the artist.</Empty>
          : (
            <Empty icon={FolderOpen}>
              No songs were found. Start Descant with <code>--songs</code>{" "}
              and a folder of UltraStar songs, or without it for the demo songs.
            </Empty>
          )}
      />
    </>
  );
}

function SongRow({ song }: { song: SongSummary }): JSX.Element {
  const { id: songId, title } = song;
  const queue = (): void => void attempt(() => api("POST", "/queue", { songId }), `“${title}” is in the queue.`);
  return (
    <li class="song">
      <SongLabel songId={songId} title={title}>
        <span class="clipped">{song.artist}</span>
        {song.duet && <span class="badge duet">Duet</span>}
        {song.scoring === "timing" && <span class="badge">Scored on timing</span>}
        {!song.hasAudio && <span class="badge warning">No audio</span>}
      </SongLabel>
      <span class="song-length">{formatDuration(song.lengthMs)}</span>
      <Button icon={ListPlus} label={`Queue ${title}`} look="shrinks" onClick={queue}>Queue</Button>
      <Button
        icon={MicVocal}
        label={`Sing ${title}`}
        look="accent"
        unavailable={songIsOn.value}
        onClick={() => sing({ songId })}
      >
        Sing
      </Button>
    </li>
  );
}
