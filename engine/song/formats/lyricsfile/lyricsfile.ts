/** Lyricsfile 1.0, the YAML of LRCLIB, after github.com/tranxuanthang/lyricsfile. */

import type { SongFormat } from "../format.ts";

function hasKey(sample: string[], key: string): boolean {
  const pattern = new RegExp(`(?:^|[{,-] ?)["']?${key}["']? ?:`);
  return sample.some((row) => row.includes(key) && pattern.test(row));
}

export const lyricsfile: SongFormat = {
  id: "lyricsfile",
  name: "Lyricsfile",
  // Most YAML is something else.
  extensions: [".lyricsfile.yaml", ".lyricsfile.yml", ".lyricsfile"],
  evidence(sample) {
    const has = (...keys: string[]): boolean => keys.every((key) => hasKey(sample, key));
    return has("start_ms", "lines") || has("metadata", "version", "artist") ? Infinity : 0;
  },
  read: async (rows, report) => (await import("./read_lyricsfile.ts")).readLyricsfile(rows, report),
};
