import { Heart } from "lucide";
import type { JSX } from "preact";
import type { SongSummary } from "../../../engine/library/library.ts";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import { Caption, Cover } from "../parts.tsx";
import type { Visit } from "../visit.ts";

export function SongList({ visit, songs }: { visit: Visit; songs: SongSummary[] }): JSX.Element {
  return (
    <ul class="rows song-list">
      {songs.map((song) => (
        <li key={song.id}>
          <button type="button" class="row" onClick={() => visit.sheet.value = { kind: "song", song }}>
            <Cover songId={song.id} />
            <Caption title={song.title}>
              {song.duet && <span class="tag">{t("mode.duet")}</span>}
              {song.artist}
            </Caption>
          </button>
          <FavouriteButton visit={visit} song={song} />
        </li>
      ))}
    </ul>
  );
}

export function FavouriteButton({ visit, song }: { visit: Visit; song: SongSummary }): JSX.Element {
  return (
    <button
      type="button"
      class="round heart"
      aria-label={t("join.favourite", { title: song.title })}
      aria-pressed={visit.favourites.has(song.id)}
      onClick={() => visit.attempt(visit.favourites.toggle(song))}
    >
      <Icon of={Heart} />
    </button>
  );
}
