/** Numbers as the host types them, in a Japanese keyboard's wide digits too. A wrong one throws what to tell them. */

import { CALL_SECONDS } from "../../engine/party/party_settings.ts";
import { MAX_DELAY_MS } from "../../engine/scoring/result.ts";
import { t } from "../messages/translate.ts";

export function parseCode(text: string): string {
  const code = text.normalize("NFKC").replace(/\s/g, "");
  if (/^\d{4}$/.test(code)) return code;
  throw new Error(t("console.code.wrong", { text }));
}

/** Null is automatic. */
export function parseDelay(text: string): number | null {
  if (text === "") return null;
  const delayMs = Number(/^(\d+)\s*(ms)?$/i.exec(text.normalize("NFKC"))?.[1]);
  if (delayMs <= MAX_DELAY_MS) return delayMs;
  throw new Error(t("console.delay.wrong", { most: MAX_DELAY_MS, text }));
}

export function parseCallSeconds(text: string): number {
  const seconds = Number(/^(\d+)\s*s?$/i.exec(text.normalize("NFKC"))?.[1]);
  if (seconds >= CALL_SECONDS.least && seconds <= CALL_SECONDS.most) return seconds;
  throw new Error(t("console.call.wrong", { ...CALL_SECONDS, text }));
}
