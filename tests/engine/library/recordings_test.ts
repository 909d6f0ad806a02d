import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { DiskView } from "../../../engine/library/disk_view.ts";
import { loadSong, loadSongIn } from "../../../engine/library/load_song.ts";
import { claimsOf, isClaimed, songFilesIn } from "../../../engine/library/media/song_files.ts";
import { NotASongError } from "../../../engine/song/read_song.ts";
import { spans, texts } from "../song/samples.ts";
import { fixture, flac, frame, GRAPHICS, mp3, sylt, textFrame, uslt } from "./media_files.ts";
import { chartWith, songFolder } from "./song_folder.ts";

/** Loads the first of these files. */
async function load(files: Parameters<typeof songFolder>[0]) {
  using folder = songFolder(files);
  return await loadSong(folder.path(Object.keys(files)[0]));
}

Deno.test("files of one name are one song, and a chart claims its audio", async () => {
  const names = ["A.mp3", "a.LRC", "A.en.srt", "A.lyricsfile.yaml", "A.cdg", "A.jpg", "._A.mp3", "license.txt"];
  const files = songFilesIn([...names, "B.srt", "B.ttml", "C.kar", "D.zip", "song.txt", "song.ogg"]);
  assert.deepEqual(files.map(({ name, companions }) => [name, ...companions]), [
    ["C.kar"],
    ["D.zip"],
    ["song.txt"],
    ["A.mp3", "A.cdg", "A.lyricsfile.yaml", "a.LRC", "A.en.srt"],
    ["B.ttml", "B.srt"],
    ["song.ogg", "song.txt"],
  ]);
  const claims = claimsOf(await load({ "song.txt": chartWith("#MP3:song.ogg"), "song.ogg": "" }));
  const claimed = files.filter((file) => isClaimed(file, (name) => claims.some((path) => path.endsWith(name))));
  assert.deepEqual(claimed.map(({ name }) => name), ["song.ogg"]);
});

Deno.test("audio without words is a song, named by its tags or else its file", async () => {
  const tags = { TIT2: "Boats", TPE1: "Ada", TALB: "Paper", TCON: "Folk", TDRC: "1999-05-01", TLAN: "eng" };
  const song = await load({ "x.mp3": mp3(...Object.entries(tags).map(([id, text]) => textFrame(id, text))) });
  const { format, voices, title, artist, album, genre, year, language } = song;
  assert.deepEqual([format, voices, title, artist, album, genre, year, language], [
    "audio",
    [],
    "Boats",
    "Ada",
    "Paper",
    "Folk",
    1999,
    "eng",
  ]);
  const junk = await load({ "Boats (Ada).mp3": mp3(textFrame("TIT2", "Track 01")) });
  assert.deepEqual([junk.title, junk.artist], ["Boats", "Ada"]);
});

Deno.test("each container gives its length, whatever its name", async () => {
  for (const source of ["sweep.mp3", "sweep.flac", "sweep.m4a", "sweep.ogg", "sweep.opus"]) {
    for (const name of [source, "wrong.mp3", "download"]) {
      const { durationMs, media } = await load({ [name]: fixture(source) });
      assert.ok(Math.abs(durationMs! - 500) < 60 && media.video === null, `${source} as ${name}`);
    }
  }
});

Deno.test("a code page that a tag calls Latin-1 is put right, and real Latin-1 is left", async () => {
  for (
    const [title, encoding] of [["Бумажные кораблики", "cp1251"], ["把早晨折成小小的纸船", "gbk"], [
      "Größe é",
      "latin1",
    ], ["Bär", "utf8"]]
  ) {
    assert.equal((await load({ "x.mp3": mp3(frame("TIT2", [0], iconv.encode(title, encoding))) })).title, title);
  }
});

Deno.test("SYLT: syllables, whole lines and MPEG frames", async () => {
  const chords = sylt([["Am", 0], ["G", 9]], { content: 5 });
  const song = await load({ "x.mp3": mp3(chords, sylt([["Let", 1000], [" go", 1500], ["", 1800], ["\nOn", 3000]])) });
  assert.deepEqual([song.format, texts(song)], ["sylt", [["Let go", "On"]]]);
  assert.deepEqual(spans(song).slice(0, 2), [[1000, 1500], [1500, 1800]]);
  const lines = await load({ "x.mp3": mp3(sylt([["Let go", 0], ["On", 1225]], { timeFormat: 1 })) });
  assert.deepEqual([texts(lines), spans(lines)[1][0]], [[["Let go", "On"]], 32_000]);
});

Deno.test("a lyrics tag is read by its content, and the finest timing wins", async () => {
  const plain = await load({ "x.mp3": mp3(uslt("Let go\r\rOn")) });
  assert.deepEqual([plain.voices, plain.untimed], [[], ["Let go", "", "On"]]);
  const timed = await load({ "x.mp3": mp3(sylt([["Let go", 1000]]), uslt("[0:01]<0:01>Let <0:02>go<0:03>")) });
  assert.deepEqual(spans(timed), [[1000, 2000], [2000, 3000]]);
  const comments = flac("LYRICIST=Ada", "UNSYNCEDLYRICS=Plain", 'lyrics=<tt><body><p begin="1">Float</p></body></tt>');
  assert.deepEqual(texts(await load({ "x.flac": comments })), [["Float"]]);
});

Deno.test("lyrics beside a recording win over its tags, unless they have no times", async () => {
  const audio = { "x.mp3": mp3(uslt("[0:01]Tagged")) };
  assert.deepEqual(texts(await load({ ...audio, "X.lrc": "[0:01]Beside" })), [["Beside"]]);
  assert.deepEqual(texts(await load({ ...audio, "x.txt": "Beside" })), [["Tagged"]]);
  const video = await load({ "x.mp4": fixture("video.mp4"), "x.de.srt": "00:00:01,000 --> 00:00:02,000\nTreib" });
  assert.deepEqual([texts(video), video.media.video], [[["Treib"]], video.media.audio]);
  assert.match((await load({ "x.cdg": GRAPHICS, "X.MP3": mp3() })).media.graphics!, /x\.cdg$/);
});

Deno.test("a fault in the recording or its lyrics is told", async () => {
  await assert.rejects(load({ "x.mp3": "not sound" }), /x.mp3": it is damaged, or is not audio/);
  await assert.rejects(load({ "x.avi": "" }), /x.avi": browsers cannot play/);
  await assert.rejects(load({ "x.mp3": mp3(), "x.ttml": "<tt>\n<p" }), /x.ttml", line 2: its XML is damaged/);
  const spare = await load({ "x.mp3": mp3(), "x.ttml": "<tt>", "x.lrc": "[0:01]Spare\n[0:02]On\nstray" });
  assert.deepEqual(spare.warnings.map(({ message }) => message.slice(0, 10)), ['Skipped "x', 'In "x.lrc"']);
  assert.match((await load({ "x.cdg": GRAPHICS })).warnings[0].message, /audio file is missing/);
});

Deno.test("in a scan, plain words are a song only through their audio, and inside the roots", async () => {
  using folder = songFolder({
    "songs/a.txt": "Let it float",
    "songs/a.mp3": mp3(),
    "songs/a.lrc": { link: "../private.lrc" },
    "songs/b.txt": "Let it float",
    "private.lrc": "[0:01]Private",
  });
  const scanned = (name: string) => loadSongIn(new DiskView([folder.path("songs")]), folder.path(`songs/${name}`));
  assert.deepEqual((await scanned("a.mp3")).untimed, ["Let it float"]);
  for (const name of ["a.txt", "b.txt"]) await assert.rejects(scanned(name), NotASongError);
});
