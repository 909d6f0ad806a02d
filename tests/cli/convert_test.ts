import assert from "node:assert/strict";
import { loadSong } from "../../engine/library/load_song.ts";
import { mp3, uslt } from "../engine/library/media_files.ts";
import { chartWith, songFolder } from "../engine/library/song_folder.ts";
import { runIn } from "./run_in.ts";

Deno.test("convert prints the song, and says apart from it what was lost", async () => {
  using folder = songFolder({ "song.txt": chartWith("#MP3:a.mp3"), "a.mp3": "" });
  const { code, out, err } = await runIn(folder.path(), "convert", "song.txt", "--to", "lrc");
  assert.deepEqual([code, err], [0, "LRC cannot hold: pitches.\n"]);
  assert.match(out, /^\[ti:Paper Boats\]\n.*\n\[00:00.00\]<00:00.00>Let <00:00.20><00:00.30>go<00:00.50>\n$/);
  assert.equal((await runIn(folder.path(), "convert", "song.txt", "--out", "song.pdf")).code, 2);
});

Deno.test("convert takes the format from --out, and replaces a file only when told to", async () => {
  using folder = songFolder({ "a.mp3": mp3(uslt("[0:01]Let go")), "charts/a.txt": "mine" });
  const convert = (...flags: string[]) => runIn(folder.path(), "convert", "a.mp3", "--out", "charts/a.txt", ...flags);
  assert.match((await convert()).err, /a.txt" exists already: add --force/);
  assert.equal(Deno.readTextFileSync(folder.path("charts/a.txt")), "mine");
  assert.equal((await convert("--force")).code, 0);
  const chart = await loadSong(folder.path("charts/a.txt"), { roots: [folder.path()] });
  assert.deepEqual([chart.format, chart.media.audio], ["ultrastar", folder.path("a.mp3")]);
});
