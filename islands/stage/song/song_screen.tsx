import { FastForward, Pause } from "lucide";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LivePerformance, SingerView } from "../../../engine/party/views.ts";
import { Icon } from "../../shared/icon.tsx";
import { singerClass, SingerMark } from "../../shared/singer_mark.tsx";
import { Cover } from "../cover.tsx";
import { Lyrics } from "../lyrics/lyrics.tsx";
import type { Remote } from "../remote.ts";
import type { Show } from "../show.ts";
import { fitList } from "../standings.ts";
import { Lane } from "./lane.tsx";
import { layOutSong, type Part, playedVoices } from "./parts.ts";
import { Ranking } from "./ranking.tsx";
import { SongProgress } from "./song_progress.tsx";

const MARKS_ROOM = 4;

export function SongScreen(
  { show, remote, shown }: { show: Show; remote: Remote; shown: LivePerformance },
): JSX.Element {
  const song = show.song.value;
  const { startMs, endMs, singers } = shown;
  const voices = useMemo(() => playedVoices(song?.voices ?? [], startMs, endMs), [song, startMs, endMs]);
  const { parts, ranked } = layOutSong(voices, singers);
  const paused = shown.state === "paused";
  const cue = paused
    ? (
      <button type="button" class="button" onClick={remote.pauseOrResume}>
        <Icon of={Pause} /> Paused <kbd>Space</kbd>
      </button>
    )
    : show.canSkipIntro.value && (
      <button type="button" class="button" onClick={remote.skipIntro}>
        <Icon of={FastForward} /> Skip the intro <kbd>I</kbd>
      </button>
    );
  const wordless = song !== null && voices.every(({ lines }) => lines.length === 0);
  return (
    <>
      {wordless
        ? (
          <section class="wordless">
            <Cover songId={song.id} />
            <p>{paused ? "Paused" : "No words in this one. Enjoy the music."}</p>
          </section>
        )
        : (
          <section
            class="song"
            data-parts={parts.length > 4 ? "choir" : parts.length > 2 ? "group" : parts.length === 2 ? "duet" : "solo"}
            data-ranked={ranked}
            data-scoring={shown.scoring}
            data-paused={paused}
          >
            <div class="parts">
              {parts.map((part, partIndex) => (
                <div
                  class={`part ${part.singers.length === 1 ? singerClass(part.singers[0].slot) : ""}`}
                  key={partIndex}
                  style={{ "--lanes": part.lanes.length }}
                >
                  <div class="lanes">
                    {part.lanes.map((inLane, laneIndex) => (
                      <Lane
                        key={laneIndex}
                        show={show}
                        lines={part.lines}
                        singers={inLane}
                        rivals={ranked || singers.length === 0 ? null : singers}
                        timing={shown.scoring === "timing"}
                        cue={partIndex + laneIndex === 0 && cue}
                      />
                    ))}
                  </div>
                  <div class="words">
                    {parts.length > 1 && <PartLabel part={part} />}
                    <Lyrics lines={part.lines} songMs={show.songMs} />
                  </div>
                </div>
              ))}
            </div>
            {ranked && <Ranking show={show} singers={singers} />}
          </section>
        )}
      <SongProgress show={show} voices={voices} startMs={startMs} endMs={endMs} />
    </>
  );
}

/** Whose words these are. */
function PartLabel({ part: { name, singers } }: { part: Part<SingerView> }): JSX.Element {
  const { shown, more } = fitList(singers, MARKS_ROOM);
  return (
    <p class="part-label">
      <bdi class="clip eyebrow">{name}</bdi>
      <span>
        {shown.map(({ index, slot }) => <SingerMark key={index} slot={slot} />)}
        {more > 0 && `+${more}`}
        {singers.length === 1 && <bdi class="clip">{singers[0].name}</bdi>}
      </span>
    </p>
  );
}
