import type { JSX } from "preact";
import { t } from "../../messages/translate.ts";
import type { PhoneMic } from "./phone_mic.ts";

const RANGE_DB = 54;

export function Level({ mic }: { mic: PhoneMic }): JSX.Element {
  const percent = Math.round(100 * Math.max(0, 1 + 20 * Math.log10(mic.level.value) / RANGE_DB));
  return (
    <div class="level" role="meter" aria-label={t("join.level")} aria-valuenow={percent}>
      <i style={{ clipPath: `inset(0 ${100 - percent}% 0 0)` }} />
    </div>
  );
}
