import { Trophy } from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { HighScore, PartyView } from "../../engine/party/views.ts";
import { t } from "../messages/translate.ts";
import { api } from "../shared/api.ts";
import { difficultyOptions, Segments } from "./choices.tsx";
import { Button, Empty, Notice } from "./controls.tsx";
import { Dialog, showDialog } from "./dialog.tsx";
import { formatNumber, formatWhen } from "./format.ts";
import { ScoreTable } from "./score_table.tsx";
import { useAnswer } from "./use_answer.ts";
import { useResultsVersion } from "./use_results_version.ts";

interface SongProps {
  songId: string;
  title: string;
}

export function HighScoresButton(song: SongProps): JSX.Element {
  return (
    <Button
      icon={Trophy}
      look="bare high-scores-button"
      label={t("console.highScores", { title: song.title })}
      onClick={() => showDialog((party) => <HighScoresDialog {...song} party={party} />)}
    />
  );
}

function HighScoresDialog({ songId, title, party }: SongProps & { party: PartyView }): JSX.Element {
  const [difficulty, setDifficulty] = useState(party.difficulty);
  const { value, error } = useAnswer(
    () => api<{ scores: HighScore[] }>("GET", `/scores/songs/${songId}?difficulty=${difficulty}`),
    [songId, difficulty, useResultsVersion()],
  );
  return (
    <Dialog name="high-scores" title={t("console.highScores", { title })}>
      <Segments
        label={t("console.difficulty")}
        options={difficultyOptions()}
        value={difficulty}
        onChange={setDifficulty}
      />
      {error && <Notice>{error}</Notice>}
      {value?.scores.length === 0 && <Empty icon={Trophy}>{t("console.highScores.empty")}</Empty>}
      {value && value.scores.length > 0 && (
        <ScoreTable
          columns={[t("console.scores.when"), t("console.points")]}
          rows={value.scores.map(({ name, startsAt, total }) => ({
            name,
            cells: [formatWhen(startsAt), formatNumber(total)],
          }))}
        />
      )}
    </Dialog>
  );
}
