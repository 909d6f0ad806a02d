const CLOCK_TIME = /^(?:(\d{1,9}):)?(\d{1,9}):(\d{1,2})(?:[.,:](\d{1,9}))?$/;

/** Reads `1:02`, `1:02.5` and `0:01:02,500`, in ms. Unlike in LRC, three parts are hours, minutes and seconds. */
export function parseClockTime(text: string): number | null {
  const match = CLOCK_TIME.exec(text.trim());
  if (!match) return null;
  const [, hours = "0", minutes, seconds, fraction = "0"] = match;
  return Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(`${seconds}.${fraction}`)) * 1000);
}
