/** SRT and WebVTT, which differ too little to need two readers. */

import type { SongFormat } from "../format.ts";

const TIMING = /^[\d:.,]+ ?-{1,2}> ?[\d:.,]+/;
const read: SongFormat["read"] = async (rows, report) =>
  (await import("./read_subtitles.ts")).readSubtitles(rows, report);

export const vtt: SongFormat = {
  id: "vtt",
  name: "WebVTT",
  extensions: [".vtt"],
  evidence: ([first]) => /^WEBVTT\b/i.test(first) ? Infinity : 0,
  read,
};

export const srt: SongFormat = {
  id: "srt",
  name: "SRT",
  extensions: [".srt"],
  // A timing is worth two lines, so that a file of one cue is known.
  evidence: (sample) => sample.filter((row) => TIMING.test(row)).length * 2,
  read,
};
