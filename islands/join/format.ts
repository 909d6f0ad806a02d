import { language, t } from "../messages/translate.ts";

export function formatPoints(points: number): string {
  return Math.round(points).toLocaleString(language());
}

/** As `3:07`. */
export function formatLength(lengthMs: number): string {
  return new Date(lengthMs).toISOString().slice(11, 19).replace(/^00:0?/, "");
}

export function formatNames(names: string[]): string {
  return names.length ? new Intl.ListFormat(language(), { style: "short" }).format(names) : t("join.anyone");
}

/** As "in 4 min". */
export function formatWait(waitMs: number): string {
  if (waitMs < 60_000) return t("join.soon");
  return new Intl.RelativeTimeFormat(language(), { style: "short" }).format(Math.round(waitMs / 60_000), "minute");
}

/** The time of day for today, and otherwise the date. */
export function formatWhen(unixMs: number): string {
  const today = new Date(unixMs).toDateString() === new Date().toDateString();
  // Regions that share a language differ in how they tell the time.
  const locale = navigator.language.startsWith(language()) ? navigator.language : language();
  return new Intl.DateTimeFormat(locale, today ? { timeStyle: "short" } : { dateStyle: "medium" }).format(unixMs);
}
