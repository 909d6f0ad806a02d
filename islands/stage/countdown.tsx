import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LivePerformance } from "../../engine/party/views.ts";
import { Cover } from "./cover.tsx";
import { useDerived } from "./hooks.ts";
import { Lyrics } from "./lyrics/lyrics.tsx";
import type { Show } from "./show.ts";
import { SingerChips } from "./singer_chips.tsx";
import { playedVoices } from "./song/parts.ts";

/** The first words are up already, as some songs begin on them. */
export function Countdown({ show, shown }: { show: Show; shown: LivePerformance }): JSX.Element {
  const song = show.song.value;
  const { startMs, endMs } = shown;
  const seconds = useDerived(() => Math.max(1, Math.ceil((startMs - show.songMs.value) / 1000)), [startMs]);
  const [opening] = useMemo(
    () =>
      playedVoices(song?.voices ?? [], startMs, endMs)
        .filter(({ lines }) => lines.length > 0)
        .sort((a, b) => a.lines[0].startMs - b.lines[0].startMs),
    [song, startMs, endMs],
  );
  const partOf = (voice: number): string | undefined => song?.duet ? song.voices[voice]?.name : undefined;
  return (
    <section class="countdown">
      <div class="billing">
        <Cover songId={shown.songId} />
        <div class="billing-text">
          <p class="eyebrow clip">
            Get ready{song?.duet && ` · Duet, ${opening?.name} begins`}
            {shown.scoring === "timing" && " · Scored on timing"}
          </p>
          <h1 class="clip-lines" dir="auto" data-long={shown.title.length > 32}>{shown.title}</h1>
          <p class="billing-artist clip" dir="auto">{shown.artist}</p>
          {shown.singers.length > 0
            ? <SingerChips singers={shown.singers.map((singer) => ({ ...singer, part: partOf(singer.voice) }))} />
            : <p class="hint">No microphones, no scores. Everybody sing!</p>}
        </div>
        <p class="count" role="timer">
          <svg viewBox="0 0 100 100" aria-hidden="true" key={`ring ${seconds}`}>
            <circle cx="50" cy="50" r="46" pathLength="1" />
          </svg>
          <b key={seconds}>{seconds}</b>
        </p>
      </div>
      <div class="words">{opening && <Lyrics lines={opening.lines} songMs={show.songMs} />}</div>
    </section>
  );
}
