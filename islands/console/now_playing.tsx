import { Disc3, FastForward, Mic, MonitorPlay, Pause, Play, Square, X } from "lucide";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import {
  isOver,
  type LivePerformance,
  type PartyView,
  type PerformanceState,
  songTimeAt,
} from "../../engine/party/views.ts";
import { type Transport, transport } from "../shared/api.ts";
import { Icon } from "../shared/icon.tsx";
import { Button, focusPanel, Notice, SongLabel } from "./controls.tsx";
import { formatDuration } from "./format.ts";
import { LiveScores } from "./live_scores.tsx";
import { openStage, sing } from "./stage_window.ts";
import { live, localMics } from "./state.ts";
import { attempt } from "./toast.tsx";

const TICK_MS = 250;

const STATE_NAMES: Record<PerformanceState, string> = {
  countdown: "Get ready",
  singing: "Singing",
  paused: "Paused",
  finished: "Finished",
  interrupted: "Stopped",
};

export function NowPlaying({ party }: { party: PartyView }): JSX.Element {
  const performance = live.performance.value;
  return (
    <section class="panel now-playing" aria-labelledby="now-title" data-state={performance?.state ?? "idle"}>
      <h2 id="now-title" class="unseen" tabIndex={-1}>Now playing</h2>
      {performance
        ? (
          <>
            <div class="now-row">
              <SongLabel songId={performance.songId} title={performance.title}>
                <span class="badge state" role="status">{STATE_NAMES[performance.state]}</span>
                <span class="clipped">{performance.artist}</span>
              </SongLabel>
              {isOver(performance.state)
                ? (
                  <div class="transport">
                    <StartNext party={party} />
                    <Button icon={X} onClick={() => send(performance, "dismiss")}>Clear results</Button>
                  </div>
                )
                : <Playing performance={performance} />}
            </div>
            <LiveScores performance={performance} />
            {!isOver(performance.state) && <Nudges party={party} />}
            {performance.notices.map((notice) => <Notice key={notice} calm>{notice}</Notice>)}
          </>
        )
        : <Idle party={party} />}
    </section>
  );
}

function send(performance: LivePerformance, action: Transport): void {
  if (action === "stop" || action === "dismiss") focusPanel("now");
  attempt(() => transport(performance.id, action));
}

function Idle({ party }: { party: PartyView }): JSX.Element {
  const [next] = party.queue;
  return (
    <div class="now-row">
      <span class="song-label">
        <span class="cover">
          <Icon of={Disc3} />
        </span>
        <span class="song-words">
          <span class="song-title">Nothing is playing</span>
          <span class="song-detail">
            <span class="clipped">{next ? `Next in the queue: ${next.title}` : "Pick a song and press Sing."}</span>
          </span>
        </span>
      </span>
      <StartNext party={party} />
    </div>
  );
}

function StartNext({ party }: { party: PartyView }): JSX.Element | null {
  const next = party.queue.find((entry) => entry.state === "queued");
  return next
    ? <Button icon={Play} look="primary" onClick={() => sing({ entryId: next.id })}>Start next</Button>
    : null;
}

function Playing({ performance }: { performance: LivePerformance }): JSX.Element {
  const [hostMs, setHostMs] = useState(live.hostMs());
  useEffect(() => {
    const timer = setInterval(() => setHostMs(live.hostMs()), TICK_MS);
    return () => clearInterval(timer);
  }, []);

  const { startMs, endMs, introEndMs, clock } = performance;
  const songMs = songTimeAt(clock, hostMs);
  const lengthMs = endMs - startMs;
  const playedMs = Math.min(lengthMs, Math.max(0, songMs - startMs));
  const paused = performance.state === "paused";
  return (
    <>
      <div class="progress">
        <span>{formatDuration(playedMs)}</span>
        <progress aria-label="Progress of the song" max={lengthMs} value={playedMs} />
        <span>{formatDuration(lengthMs)}</span>
      </div>
      <div class="transport">
        <Button
          icon={FastForward}
          unavailable={introEndMs === null || songMs >= introEndMs}
          onClick={() => send(performance, "skip-intro")}
        >
          Skip intro
        </Button>
        <Button
          icon={paused ? Play : Pause}
          look={paused ? "toggle primary" : "toggle"}
          onClick={() => send(performance, paused ? "resume" : "pause")}
        >
          {paused ? "Resume" : "Pause"}
        </Button>
        <Button icon={Square} onClick={() => send(performance, "stop")}>Stop</Button>
      </div>
    </>
  );
}

/** What a song is missing. It plays on without either, and takes them in when they come. */
function Nudges({ party }: { party: PartyView }): JSX.Element {
  return (
    <>
      {party.mics.length === 0 && (
        <Notice action={<Button icon={Mic} onClick={() => localMics.useDefault()}>Switch one on</Button>}>
          No microphone is on, so nobody is being scored. One can still join this song.
        </Notice>
      )}
      {party.stageCount === 0 && (
        <Notice action={<Button icon={MonitorPlay} onClick={openStage}>Show the stage</Button>}>
          The music and the words are on the stage, which is not open. If no window appears, allow pop-ups for this
          page.
        </Notice>
      )}
    </>
  );
}
