import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { MicView } from "../../engine/party/views.ts";
import { t } from "../messages/translate.ts";
import { live } from "./state.ts";

/** The quietest peak shown, in decibels below full scale. A quiet room is about here. */
const FLOOR_DB = -60;
/** Like any peak meter it rises at once and falls slowly, so that it can be read: by this much at each report. */
const FALL_DB = 3;

export function LevelMeter({ mic }: { mic: MicView }): JSX.Element {
  const [lastDb, setDb] = useState(FLOOR_DB);
  useEffect(() =>
    live.listen((message) => {
      if (message.type !== "levels") return;
      const peakDb = Math.round(20 * Math.log10(message.levels[mic.id] ?? 0));
      setDb((last) => Math.max(FLOOR_DB, peakDb, last - FALL_DB));
    }), [mic.id]);
  const db = live.connected.value ? lastDb : FLOOR_DB;
  return (
    <div
      class="level"
      role="meter"
      aria-label={t("console.mics.level", { name: mic.name })}
      aria-valuemin={FLOOR_DB}
      aria-valuemax={0}
      aria-valuenow={db}
      aria-valuetext={`${db} dB`}
    >
      <span class="level-track">
        <span class="level-unlit" style={{ transform: `scaleX(${db / FLOOR_DB})` }} />
      </span>
      <span class="level-db">{db === FLOOR_DB ? t("console.mics.quiet") : `${db} dB`.replace("-", "−")}</span>
    </div>
  );
}
