import assert from "node:assert/strict";
import { openLibrary } from "../../../engine/library/folder_library.ts";
import { chartWith, songFolder } from "./song_folder.ts";

Deno.test("a library lists each song once, and says what it could not use", async () => {
  using folder = songFolder({
    "songs/boats/song.TXT": chartWith("#MP3:a.mp3"),
    "songs/boats/a.mp3": "",
    "songs/boats/._song.TXT": chartWith(""),
    "songs/boats/README.txt": chartWith(""),
    "songs/boats/thanks.txt": "Thanks to all\nwho sang.",
    "songs/boats/up": { link: ".." },
    "songs/boats/twin.txt": { link: "song.TXT" },
    "songs/.38 Ada - Licence to Float.lrc": "[0:01]v1:a\n[0:02]v2:b<0:03.00>",
    "songs/broken.txt": "#TITLE:T\n#BPM:0\n: 0 1 0 a",
    "songs/out": { link: "../elsewhere" },
    "elsewhere/song.txt": chartWith(""),
  });
  const library = await openLibrary([folder.path("songs"), folder.path("songs/boats"), folder.path("songs/boats/up")]);
  assert.deepEqual(library.all().map(({ id: _, previewStartMs: __, ...rest }) => rest), [
    { title: "Licence to Float", artist: ".38 Ada", duet: true, scoring: "timing", lengthMs: 3000, hasAudio: false },
    { title: "Paper Boats", artist: "The Inkwells", duet: false, scoring: "pitch", lengthMs: 500, hasAudio: true },
  ]);
  const problems = library.problems();
  assert.equal(problems.length, 3);
  [/has no sound. The audio file is missing/, /broken.txt", line 2: #BPM/, /leads out of the song folders/]
    .forEach((message, at) => assert.match(problems[at].message, message));

  const boats = library.all()[1];
  assert.match(boats.id, /^\w+$/);
  assert.deepEqual(library.find(boats.id), boats);
  assert.equal((await library.load(boats.id)).media.audio, folder.path("songs/boats/a.mp3"));
  await assert.rejects(library.load("nothing"), { code: "not_found" });
  assert.deepEqual((await openLibrary([folder.path("songs/boats/up/boats")])).all(), [boats]);
});

Deno.test("search wants every word, whatever the case, accents or apostrophes", async () => {
  const names = ["Zoë - Don’t Float", "Łucja - Straße 10", "Łucja - Straße 9", "Ada - 纸船", "!!! - Float"];
  using folder = songFolder(Object.fromEntries(names.map((name) => [`${name}.lrc`, "[0:01]a"])));
  const library = await openLibrary([folder.path()]);
  const titles = (query: string) => library.search({ query, offset: 0, limit: 9 }).songs.map(({ title }) => title);
  assert.deepEqual(titles("dont ZOE"), ["Don’t Float"]);
  assert.deepEqual(titles("lucja - strasse"), ["Straße 9", "Straße 10"]);
  assert.deepEqual(titles("船"), ["纸船"]);
  assert.deepEqual(titles("!!!"), ["Float"]);
  assert.deepEqual(titles("ada float"), []);
  assert.deepEqual(library.search({ query: " ", offset: 1, limit: 2 }), { total: 5, songs: library.all().slice(1, 3) });
});

Deno.test("a folder that cannot be opened is an error that names it", async () => {
  using folder = songFolder({ "file": "" });
  await assert.rejects(openLibrary([folder.path(), folder.path("gone")]), /song folder ".*gone": there is no such/);
  await assert.rejects(openLibrary([folder.path("file")]), /file": it is not a folder/);
});
