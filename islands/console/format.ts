/** As `3:07`. */
export function formatDuration(ms: number): string {
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export function formatNumber(value: number): string {
  return Math.round(value).toLocaleString("en-GB");
}

/** The time of day, with the date if that was not today. */
export function formatWhen(unixMs: number): string {
  const when = new Date(unixMs);
  const today = when.toDateString() === new Date().toDateString();
  return when.toLocaleString(undefined, { dateStyle: today ? undefined : "medium", timeStyle: "short" });
}
