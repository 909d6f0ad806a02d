import { Picture } from "../art/picture.ts";
import { encodeWav } from "../audio/wav_writer.ts";
import { arrange } from "./arrange.ts";
import { FILES, writeChart } from "./chart.ts";
import type { DemoSong } from "./demo_song.ts";
import { mix } from "./mix.ts";
import { master } from "./sound/master.ts";
import { RATE } from "./sound/signal.ts";

const COVER_SIZE = 640;

export type SongFiles = [name: string, bytes: Uint8Array<ArrayBuffer>][];

/** The files of a song's folder. The chart is last, as it is what makes a folder a song. */
export function renderSong(song: DemoSong): SongFiles {
  const cover = new Picture(COVER_SIZE);
  song.paintCover(cover);
  return [
    [FILES.audio, encodeWav(master(mix(arrange(song))), { sampleRate: RATE, channels: 2 })],
    [FILES.cover, cover.toPng()],
    [FILES.chart, new TextEncoder().encode(writeChart(song))],
  ];
}
