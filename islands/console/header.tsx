import { MonitorPlay } from "lucide";
import type { JSX } from "preact";
import type { PartyView } from "../../engine/party/views.ts";
import { DIFFICULTIES } from "../../engine/scoring/difficulty.ts";
import { api } from "../shared/api.ts";
import { Button } from "./controls.tsx";
import { openStage } from "./stage_window.ts";
import { attempt } from "./toast.tsx";

export const DIFFICULTY_NAMES = { easy: "Easy", medium: "Medium", hard: "Hard" };

export function Header({ party }: { party: PartyView | null }): JSX.Element {
  return (
    <header class="header">
      <div class="identity">
        <img src="/static/icon.svg" alt="" width={32} height={32} />
        <h1>{party?.name ?? "Descant"}</h1>
        {party?.code && (
          <p class="party-code">
            Code <b>{party.code}</b>
          </p>
        )}
      </div>
      {party && (
        <>
          <DifficultyChoice party={party} />
          <div class="stage-link">
            <span class="stage-count">
              <span class={party.stageCount > 0 ? "lamp lit" : "lamp"} />
              {["No stage open", "Stage open"][party.stageCount] ?? `${party.stageCount} stages open`}
            </span>
            <Button icon={MonitorPlay} onClick={openStage}>Open stage</Button>
          </div>
        </>
      )}
    </header>
  );
}

function DifficultyChoice({ party }: { party: PartyView }): JSX.Element {
  return (
    <div class="difficulty" role="radiogroup" aria-labelledby="difficulty-label" title="Applies from the next song">
      <span id="difficulty-label">Difficulty</span>
      <div class="segments">
        {DIFFICULTIES.map((difficulty) => (
          <label key={difficulty}>
            <input
              type="radio"
              name="difficulty"
              checked={party.difficulty === difficulty}
              onChange={() =>
                attempt(() => api("PATCH", "/party", { difficulty }))}
            />
            {DIFFICULTY_NAMES[difficulty]}
          </label>
        ))}
      </div>
    </div>
  );
}
