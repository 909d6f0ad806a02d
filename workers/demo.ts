import { renderSong } from "../engine/demo/render.ts";
import { DEMO_SONGS } from "../engine/demo/songs.ts";

self.onmessage = ({ data: title }: MessageEvent<string>): void => {
  const song = DEMO_SONGS.find((song) => song.title === title);
  if (!song) throw new Error(`There is no demo song called "${title}"`);
  const files = renderSong(song);
  self.postMessage(files, { transfer: files.map(([, bytes]) => bytes.buffer) });
};
