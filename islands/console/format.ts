import { language, t } from "../messages/translate.ts";

/** As `3:07`. */
export function formatDuration(ms: number): string {
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export function formatNumber(value: number): string {
  return Math.round(value).toLocaleString(language());
}

/** A share from 0 to 1. */
export function formatPercent(share: number, maximumFractionDigits = 0): string {
  return share.toLocaleString(language(), { style: "percent", maximumFractionDigits });
}

export function formatNames(names: string[]): string {
  return new Intl.ListFormat(language(), { style: "short" }).format(names);
}

export function formatWait(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (minutes === 0) return t("console.queue.soon");
  return minutes.toLocaleString(language(), { style: "unit", unit: "minute" });
}

/** The time of day, with the date if that was not today. The browser's region decides between 12 and 24 hours. */
export function formatWhen(unixMs: number): string {
  const when = new Date(unixMs);
  const today = when.toDateString() === new Date().toDateString();
  const locale = navigator.languages.find((tag) => tag.startsWith(language())) ?? language();
  return when.toLocaleString(locale, { dateStyle: today ? undefined : "medium", timeStyle: "short" });
}

/** The last part of a path on any system. The top of a disk is its own name. */
export function nameOfPath(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? path;
}
