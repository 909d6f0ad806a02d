import type { JSX } from "preact";
import { t } from "../messages/translate.ts";

/** Seconds to go, in a ring that runs down over `of` seconds, or else once a second. */
export function Count({ seconds, of }: { seconds: number; of?: number }): JSX.Element {
  const [from, to] = of ? [seconds / of, (seconds - 1) / of] : [1, 0];
  return (
    <p class="count" role="timer" aria-label={t("stage.call.startsIn")} style={{ "--from": from, "--to": to }}>
      <svg viewBox="0 0 100 100" aria-hidden="true" key={`ring ${seconds}`}>
        <circle cx="50" cy="50" r="46" pathLength="1" />
      </svg>
      <b key={of ? "steady" : seconds}>{seconds}</b>
    </p>
  );
}
