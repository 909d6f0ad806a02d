import { ratingFor } from "../scoring/ratings.ts";
import type { PerformanceView, SingerView } from "./views.ts";

/** What is kept of a singer. The rest of their view follows from it. */
export type SingerRecord = Omit<SingerView, "rating" | "recordingUrl"> & { recorded: boolean };

export function singerView(performanceId: string, { recorded, ...singer }: SingerRecord): SingerView {
  const recordingUrl = recorded ? `/api/performances/${performanceId}/singers/${singer.index}/recording.wav` : null;
  return { ...singer, rating: ratingFor(singer.total), recordingUrl };
}

/** A performance as a guest's page needs it: the others' totals, but only their own lines and recording. */
export function seenByGuest<View extends PerformanceView>(performance: View, guestId: string): View {
  const singers = performance.singers.map((singer) =>
    singer.guestId === guestId ? singer : { ...singer, lines: [], recordingUrl: null }
  );
  return { ...performance, singers, notices: [] };
}
