import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { relative } from "node:path";
import { openIndex } from "../../../engine/library/index/open_index.ts";
import { checkRoot } from "../../../engine/library/index/roots.ts";
import { scan } from "../../../engine/library/scan/scan.ts";
import { chartOf, songsOf } from "./open_library.ts";
import { songFolder } from "./song_folder.ts";

function scanner(files: Parameters<typeof songFolder>[0]) {
  const folder = songFolder(files);
  const db = openIndex(folder.path("data"));
  const path = (name: string) => folder.path(`songs/${name}`);
  let filesRead = 0;
  return {
    root: folder.path,
    path,
    move: (from: string, to: string) => Deno.renameSync(path(from), path(to)),
    filesRead: () => filesRead,
    /** The counts that are not 0. */
    async scan(root = "songs") {
      const { durationMs: _, ...counts } = await scan(db, {
        dataFolder: folder.path("data"),
        roots: [await checkRoot(db, folder.path(root))],
        onProgress: (progress) => filesRead = progress.filesRead,
      });
      return Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
    },
    /** By the song's folder. */
    ids: () =>
      Object.fromEntries(
        db.all<{ id: string; path: string }>("SELECT id, path FROM songs")
          .map((song) => [relative(path(""), song.path).replace(/.song\.txt$/, ""), song.id]),
      ),
    [Symbol.dispose]() {
      db[Symbol.dispose]();
      folder[Symbol.dispose]();
    },
  };
}

const SAME = chartOf("Ada", "Same");

Deno.test("a rescan reads only what has changed, and tells moves by chart and audio together", async () => {
  using songs = scanner(songsOf({ a: SAME, b: SAME, c: SAME, d: SAME, e: SAME, f: SAME }));
  assert.deepEqual(await songs.scan(), { added: 6 });
  const { a, b, d, e, f } = songs.ids();
  assert.deepEqual([await songs.scan(), songs.filesRead()], [{ unchanged: 6 }, 0]);

  songs.move("a", "spare");
  songs.move("b", "a");
  songs.move("spare", "b");
  Deno.removeSync(songs.path("c"), { recursive: true });
  Deno.writeTextFileSync(songs.path("d/song.txt"), `#YEAR:1999\n${SAME}`);
  cpSync(songs.path("e"), songs.path("copy"), { recursive: true });
  songs.move("f", "g");
  assert.deepEqual(await songs.scan(), { added: 1, modified: 1, moved: 3, deleted: 1, unchanged: 1 });
  const { copy, ...rest } = songs.ids();
  assert.deepEqual(rest, { a: b, b: a, d, e, g: f });
  assert.ok(!Object.values(rest).includes(copy));

  Deno.removeSync(songs.path("d/a.mp3"));
  Deno.utimeSync(songs.path("e/song.txt"), 1e9, 1e9);
  assert.deepEqual([await songs.scan(), songs.filesRead()], [{ modified: 1, unchanged: 5 }, 2]);
});

Deno.test("a song has its id again after being away, broken, or in a library that was renamed", async () => {
  using songs = scanner(songsOf({ a: SAME, b: SAME }));
  await songs.scan();
  const { a, b } = songs.ids();
  Deno.renameSync(songs.path("a"), songs.root("away"));
  Deno.writeTextFileSync(songs.path("b/song.txt"), SAME.replace("300", "0"));
  assert.deepEqual(await songs.scan(), { deleted: 1, failed: 1 });
  Deno.renameSync(songs.root("away"), songs.path("back"));
  Deno.writeTextFileSync(songs.path("b/song.txt"), SAME.replace("300", "200"));
  assert.deepEqual([await songs.scan(), songs.ids()], [{ added: 2 }, { back: a, b }]);

  Deno.renameSync(songs.root("songs"), songs.root("karaoke"));
  assert.deepEqual([await songs.scan(), songs.ids()], [{}, { back: a, b }]);
  assert.deepEqual(await songs.scan("karaoke"), { moved: 2 });
  assert.deepEqual(Object.values(songs.ids()).sort(), [a, b].sort());
});

Deno.test("in a folder of many songs, a change costs only the songs that it touches", async () => {
  const charts = Array.from({ length: 60 }, (_, at) => [`songs/${at}.txt`, SAME.replace("a.mp3", `sound ${at}.mp3`)]);
  using songs = scanner(Object.fromEntries(charts));
  assert.deepEqual(await songs.scan(), { added: 60 });
  Deno.writeTextFileSync(songs.path("Sound 7.MP3"), "");
  assert.deepEqual([await songs.scan(), songs.filesRead()], [{ modified: 1, unchanged: 59 }, 1]);
});

Deno.test("audio in another folder is noticed, and is no song of its own", async () => {
  using songs = scanner({ "songs/a/song.txt": SAME.replace("a.mp3", "..\\media\\a.mp3"), "songs/media/keep": "" });
  assert.deepEqual(await songs.scan(), { added: 1 });
  Deno.copyFileSync(new URL("../../fixtures/audio/sweep.mp3", import.meta.url), songs.path("media/a.mp3"));
  assert.deepEqual(await songs.scan(), { modified: 1 });
  Deno.removeSync(songs.path("a"), { recursive: true });
  assert.deepEqual(await songs.scan(), { deleted: 1, unchanged: 1 });
});

Deno.test("lyrics are the same song when their audio comes and goes", async () => {
  using songs = scanner({ "songs/Ada - One.lrc": "[0:01]la\n[0:02]lo" });
  await songs.scan();
  const ids = Object.values(songs.ids());
  Deno.copyFileSync(new URL("../../fixtures/audio/sweep.mp3", import.meta.url), songs.path("Ada - One.mp3"));
  assert.deepEqual([await songs.scan(), Object.values(songs.ids())], [{ modified: 1 }, ids]);
  Deno.writeTextFileSync(songs.path("Ada - One.lrc"), "[0:01]other\n[0:02]words");
  assert.deepEqual(await songs.scan(), { modified: 1 });
  Deno.removeSync(songs.path("Ada - One.mp3"));
  assert.deepEqual([await songs.scan(), Object.values(songs.ids())], [{ modified: 1 }, ids]);
});
