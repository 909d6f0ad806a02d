import assert from "node:assert/strict";
import { chartWith, songFolder } from "../engine/library/song_folder.ts";
import { runIn } from "./run_in.ts";

const inspect = (typedIn: string, ...args: string[]) => runIn(typedIn, "inspect", ...args);

Deno.test("inspect prints the song as JSON, or as a summary", async () => {
  using folder = songFolder({ "song.txt": chartWith("#MP3:a.mp3\njunk"), "a.mp3": "" });
  const song = JSON.parse((await inspect(folder.path(), "song.txt", "--json")).out);
  assert.equal(song.media.audio, folder.path("a.mp3"));
  assert.deepEqual(song.voices[0].lines[0].syllables[1], {
    text: "go",
    startMs: 300,
    endMs: 500,
    midi: 62,
    kind: "normal",
  });
  const { code, out } = await inspect(folder.path(), "song.txt");
  assert.equal(code, 0);
  assert.match(out, /^The Inkwells – Paper Boats\n.*0:00.0 to 0:00.5 +Let go\n.*Line 5: Skipped "junk"/s);
});

Deno.test("inspect refuses in one line that names the file", async () => {
  using folder = songFolder({ "bad.txt": "#TITLE:T\n#BPM:0\n: 0 1 0 a" });
  const { code, out, err } = await inspect(folder.path(), "bad.txt", "--json");
  assert.deepEqual([code, out], [1, ""]);
  assert.match(err, /^Cannot read ".*bad.txt", line 2: [^\n]+\n$/);
});
