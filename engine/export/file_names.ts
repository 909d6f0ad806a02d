import type { PerformanceView, SingerView } from "../party/views.ts";

/** Two such parts and the rest of a name stay under the 255 bytes that file systems allow. */
const MAX_PART_BYTES = 100;

/** Text as part of a file's name on any system. */
function safe(text: string): string {
  const plain = text.replace(/[\p{Cc}<>:"/\\|?*]+/gu, " ").replace(/\s+/g, " ");
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MAX_PART_BYTES));
  return plain.slice(0, read).replace(/^[. ]+|[. ]+$/g, "") || "Untitled";
}

/** Such as `2026-12-31 23.59.00 Auld Lang Syne`, in local time. */
export function performanceName({ startsAt, title }: PerformanceView): string {
  const local = new Date(startsAt - new Date(startsAt).getTimezoneOffset() * 60_000).toISOString();
  return `${local.slice(0, 10)} ${local.slice(11, 19).replaceAll(":", ".")} ${safe(title)}`;
}

/** The number keeps two singers of one name apart. */
export function recordingName({ index, name }: SingerView): string {
  return `${index + 1} ${safe(name)}.wav`;
}
