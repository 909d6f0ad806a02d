import { ratingFor } from "../scoring/ratings.ts";
import type { SingerView } from "./views.ts";

/** What is kept of a singer. The rest of their view follows from it. */
export type SingerRecord = Omit<SingerView, "rating" | "recordingUrl">;

export function singerView(performanceId: string, singer: SingerRecord): SingerView {
  const recordingUrl = `/api/performances/${performanceId}/singers/${singer.index}/recording.wav`;
  return { ...singer, rating: ratingFor(singer.total), recordingUrl };
}
