import { ChevronRight, Download, Headphones, History } from "lucide";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isOver, type PerformanceView, type SingerView } from "../../engine/party/views.ts";
import { feedbackShares } from "../../engine/scoring/feedback_text.ts";
import { api } from "../shared/api.ts";
import { feedbackRemarks } from "../shared/feedback.ts";
import { Icon } from "../shared/icon.tsx";
import { SingerMark } from "../shared/singer_mark.tsx";
import { Empty, Notice, SongLabel } from "./controls.tsx";
import { formatNumber, formatWhen } from "./format.ts";
import { DIFFICULTY_NAMES } from "./header.tsx";
import { LineResults } from "./line_results.tsx";
import { PagedList } from "./paged_list.tsx";
import { live, songIsOn } from "./state.ts";

export function HistoryPanel(): JSX.Element {
  // Results that leave the stage change nothing here, so the list does not start over then.
  const version = useRef("");
  const onStage = live.performance.value;
  if (onStage) version.current = `${onStage.id} ${isOver(onStage.state)}`;
  return (
    <PagedList
      version={version.current}
      load={async ({ offset, limit }) => {
        const path = `/performances?offset=${offset}&limit=${limit}`;
        const { total, performances } = await api<{ total: number; performances: PerformanceView[] }>("GET", path);
        return { total, items: performances };
      }}
      row={(performance) => <PastPerformance key={performance.id} performance={performance} />}
      empty={
        <Empty icon={History}>Nobody has sung yet. Sing a song, and its scores and recordings are kept here.</Empty>
      }
    />
  );
}

function PastPerformance({ performance }: { performance: PerformanceView }): JSX.Element {
  const { id, title, state, singers } = performance;
  return (
    <li class="past">
      <div class="past-head">
        <SongLabel songId={performance.songId} title={title}>
          <span class="clipped">{performance.artist}</span>
          <span>{formatWhen(performance.startsAt)}</span>
          {state === "interrupted" && <span class="badge warning">Stopped early</span>}
          {!isOver(state) && <span class="badge duet">On stage</span>}
          {performance.scoring === "timing" && <span class="badge">Scored on timing</span>}
        </SongLabel>
        {isOver(state) && singers.length > 0 && (
          <div class="downloads">
            <DownloadLink url={`/api/performances/${id}/scores.csv`} format="CSV" what={`the scores of ${title}`} />
            <DownloadLink url={`/api/performances/${id}/scores.json`} format="JSON" what={`the scores of ${title}`} />
          </div>
        )}
      </div>
      {isOver(state) && (
        <div class="takes">
          {singers.length === 0 && <p class="hint">No microphone was on.</p>}
          {singers.toSorted((a, b) => b.total - a.total).map((singer) => (
            <Take key={singer.index} performance={performance} singer={singer} />
          ))}
          {performance.notices.map((notice) => <Notice key={notice} calm>{notice}</Notice>)}
        </div>
      )}
    </li>
  );
}

function Take({ performance, singer }: { performance: PerformanceView; singer: SingerView }): JSX.Element {
  const [open, setOpen] = useState(false);
  const shares = singer.feedback ? feedbackShares(singer.feedback) : [];
  const facts = {
    "Notes": formatNumber(singer.notePoints),
    "Golden notes": formatNumber(singer.goldenPoints),
    "Line bonus": formatNumber(singer.lineBonus),
    ...Object.fromEntries(shares.map(({ name, percent }) => [name, `${percent}%`])),
    "Difficulty": DIFFICULTY_NAMES[singer.difficulty],
    "Delay": `${Math.round(singer.delayMs)} ms`,
  };
  return (
    <div class="take">
      <div class="take-head">
        <button type="button" class="take-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon of={ChevronRight} />
          <SingerMark slot={singer.slot} />
          <span class="clipped take-name">{singer.name}</span>
          <span class="take-rating">{singer.rating}</span>
          <b class="points">{formatNumber(singer.total)}</b>
          <span class="take-offer">
            <Icon of={Headphones} />Listen
          </span>
        </button>
        <DownloadLink url={singer.recordingUrl} format="WAV" what={`the recording of ${singer.name}`} />
      </div>
      {open && (
        <div class="take-body">
          <Recording singer={singer} />
          <dl class="facts">
            {Object.entries(facts).map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          {singer.feedback && <p class="hint">{feedbackRemarks(singer.feedback)}</p>}
          <LineResults songId={performance.songId} singer={singer} />
        </div>
      )}
    </div>
  );
}

/** It stops when a song starts, as both would come out of the same loudspeakers. */
function Recording({ singer: { name, recordingUrl } }: { singer: SingerView }): JSX.Element {
  const audio = useRef<HTMLAudioElement>(null);
  useEffect(() => songIsOn.subscribe((on) => on && audio.current?.pause()), []);
  return <audio ref={audio} controls preload="metadata" src={recordingUrl} aria-label={`Recording of ${name}`} />;
}

function DownloadLink({ url, format, what }: { url: string; format: string; what: string }): JSX.Element {
  return (
    <a class="button small" href={url} download="" aria-label={`Download ${what} as ${format}`}>
      <Icon of={Download} />
      {format}
    </a>
  );
}
