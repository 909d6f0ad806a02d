import { AudioLines, FastForward, type IconNode, Maximize, Pause, Play, Square, Timer } from "lucide";
import type { JSX } from "preact";
import { Icon } from "../shared/icon.tsx";
import { Cover } from "./cover.tsx";
import { Notice } from "./notice.tsx";
import type { Remote } from "./remote.ts";
import type { Show } from "./show.ts";

export function TopBar({ show, remote }: { show: Show; remote: Remote }): JSX.Element {
  const shown = show.live.performance.value;
  const paused = shown?.state === "paused";
  return (
    <header class="top-bar">
      {shown && show.screen.value !== "countdown"
        ? (
          <div class="now-playing">
            <Cover songId={shown.songId} />
            <p>
              <b class="clip" dir="auto">{shown.title}</b>
              <span class="clip" dir="auto">{shown.artist}</span>
            </p>
            {shown.scoring === "timing" && (
              <span class="tag">
                <Icon of={Timer} /> Scored on timing
              </span>
            )}
          </div>
        )
        : (
          <p class="brand">
            <Icon of={AudioLines} /> Descant
          </p>
        )}
      <Notice show={show} remote={remote} />
      <nav class="controls" aria-label="Stage controls" data-held={paused}>
        {show.canSkipIntro.value && <Control icon={FastForward} label="Skip" keyName="I" onClick={remote.skipIntro} />}
        {show.songIsOn.value && (
          <>
            <Control
              icon={paused ? Play : Pause}
              label={paused ? "Resume" : "Pause"}
              keyName="Space"
              onClick={remote.pauseOrResume}
            />
            <Control icon={Square} label="Stop" keyName="S" onClick={remote.stop} />
          </>
        )}
        <Control icon={Maximize} label="Full screen" keyName="F" onClick={remote.toggleFullScreen} />
      </nav>
    </header>
  );
}

function Control(
  { icon, label, keyName, onClick }: { icon: IconNode; label: string; keyName: string; onClick(): void },
): JSX.Element {
  return (
    <button type="button" class="control" aria-label={label} aria-keyshortcuts={keyName} onClick={onClick}>
      <span>
        <Icon of={icon} /> <kbd>{keyName}</kbd>
      </span>
      {label}
    </button>
  );
}
