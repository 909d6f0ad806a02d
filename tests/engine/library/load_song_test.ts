import assert from "node:assert/strict";
import { loadSong } from "../../../engine/library/load_song.ts";
import { chartWith, songFolder } from "./song_folder.ts";

Deno.test("media is found in another case, Unicode form or slash", async () => {
  const bear = "Bär.OGG".normalize("NFD");
  using folder = songFolder({
    "song.txt": chartWith("#MP3:bär.ogg\n#VIDEO:.\\Media\\clip.mp4\n#COVER:C:\\Songs\\art.png\n#VOCALS:gone.ogg"),
    [bear]: "",
    "media/Clip.mp4": "",
    "art.png": "",
  });
  const { media, warnings } = await loadSong(folder.path("song.txt"));
  assert.deepEqual(media, {
    audio: folder.path(bear),
    instrumental: null,
    vocals: null,
    video: folder.path("media/Clip.mp4"),
    cover: folder.path("art.png"),
    background: null,
  });
  assert.deepEqual(warnings, [{ line: null, message: 'The vocals file "gone.ogg" is missing' }]);
});

Deno.test("media stays inside the roots, or the song's own folder", async () => {
  using folder = songFolder({
    "songs/a/song.txt": chartWith(
      "#MP3:../shared.mp3\n#VIDEO:../../songs2/x\n#VOCALS:link.mp3\n#BACKGROUND:way/x\n#INSTRUMENTAL:loop",
    ),
    "songs/a/link.mp3": { link: "../../songs2/x" },
    "songs/a/cover.jpg": { link: "../../songs2/x" },
    "songs/a/way": { link: "../../songs2" },
    "songs/a/loop": { link: "loop" },
    "songs/shared.mp3": "",
    "songs2/x": "",
    "alias": { link: "songs" },
  });
  const alone = await loadSong(folder.path("songs/a/song.txt"));
  assert.deepEqual(Object.values(alone.media).filter(Boolean), []);
  assert.match(alone.warnings[0].message, /audio file .* outside the song folders/);
  const rooted = await loadSong(folder.path("alias/a/song.txt"), { roots: [folder.path("alias")] });
  assert.deepEqual(Object.values(rooted.media).filter(Boolean), [folder.path("songs/shared.mp3")]);
});

Deno.test("undeclared audio and covers are found by their names", async () => {
  using folder = songFolder({
    "a/Boats.lrc": "[0:01]a",
    "a/boats.FLAC": "",
    "a/Folder.jpg": "",
    "a/Other.lrc": "[0:01]a",
    "b/song.txt": chartWith(""),
    "b/Boats [CO].jpg": "",
    "b/._Boats [CO].jpg": "",
  });
  const { media } = await loadSong(folder.path("a/Boats.lrc"));
  assert.deepEqual([media.audio, media.cover], [folder.path("a/boats.FLAC"), folder.path("a/Folder.jpg")]);
  assert.match((await loadSong(folder.path("a/Other.lrc"))).warnings[0].message, /named like "Other.mp3"/);
  assert.equal((await loadSong(folder.path("b/song.txt"))).media.cover, folder.path("b/Boats [CO].jpg"));
});

Deno.test("a file that cannot be read is named, with the cause", async () => {
  using folder = songFolder({ "huge.txt": chartWith("").padEnd(5_000_000) });
  await assert.rejects(loadSong(folder.path("gone.txt")), /gone.txt": there is no such file/);
  await assert.rejects(loadSong(folder.path()), /it is a folder/);
  await assert.rejects(loadSong(folder.path("huge.txt")), /huge.txt": it is larger than 4 MB/);
});
