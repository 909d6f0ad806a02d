import assert from "node:assert/strict";
import { drawCover } from "../../../engine/art/cover.ts";
import { until } from "../../support/host.ts";
import { chartOf, openScanned, songsOf, titles } from "./open_library.ts";
import { chartWith, songFolder } from "./song_folder.ts";

Deno.test("a library lists each song once, and says what it could not use and what to do", async () => {
  using folder = songFolder({
    "songs/boats/song.TXT": chartWith("#MP3:a.mp3"),
    "songs/boats/a.mp3": "",
    "songs/boats/._song.TXT": chartWith(""),
    "songs/boats/README.txt": chartWith(""),
    "songs/boats/thanks.txt": "Thanks to all\nwho sang.",
    "songs/boats/up": { link: ".." },
    "songs/boats/twin.txt": { link: "song.TXT" },
    "songs/.38 Ada - Licence to Float.lrc": "[0:01]v1:a\n[0:02]v2:b<0:03.00>",
    "songs/broken/song.txt": "#TITLE:T\n#BPM:0\n#MP3:Audio.mp3\n: 0 1 0 a",
    "songs/broken/audio.mp3": "",
    "songs/nowhere": { link: "nowhere" },
    "songs/out": { link: "../elsewhere" },
    "elsewhere/song.txt": chartWith(""),
  });
  const folders = ["songs", "songs/boats", "songs/boats/up"].map(folder.path);
  await using library = await openScanned(folder, { folders });
  assert.deepEqual(library.all().map(({ id: _, ...rest }) => Object.values(rest)), [
    ["Licence to Float", ".38 Ada", true, "timing", 3000, false, 1000],
    ["Paper Boats", "The Inkwells", false, "pitch", 500, true, 0],
  ]);
  const problems = library.problems();
  assert.deepEqual([library.count(), library.problemCount(), problems.length], [2, 4, 4]);
  [/audio file is missing/, /^#BPM must be/, /leads nowhere/, /leads out of/].forEach((cause, at) =>
    assert.match(problems[at].cause, cause)
  );
  assert.deepEqual([problems[1].path, problems[1].line], [folder.path("songs/broken/song.txt"), 2]);
  assert.equal(new Set(problems.map(({ remedy }) => remedy)).size, 4);
  assert.deepEqual(library.problems({ offset: 1, limit: 2 }), problems.slice(1, 3));

  const boats = library.all()[1];
  assert.deepEqual(library.find(boats.id), boats);
  assert.equal((await library.prepare(boats.id)).media.audio, folder.path("songs/boats/a.mp3"));
  await assert.rejects(library.load("nothing"), { code: "not_found" });
});

Deno.test("a folder that never was is an error that names it", async () => {
  using folder = songFolder({ "file": "" });
  await assert.rejects(openScanned(folder), /song folder ".*songs": there is no such/);
  await assert.rejects(openScanned(folder, { folders: [folder.path("file")] }), /file": it is not a folder/);
});

Deno.test("a new song appears by itself, even while one is sung", async () => {
  using folder = songFolder({
    ...songsOf({ one: chartOf("Ada", "One") }),
    "new/song.txt": chartOf("Ada", "Two", "hullo"),
  });
  let changes = 0;
  await using library = await openScanned(folder, { onChange: () => changes++ });
  assert.equal(library.status().folders[0].watched, true);
  library.setBusy(true);
  const before = changes;
  Deno.renameSync(folder.path("new"), folder.path("songs/two"));
  await until("the new song", () => titles(library, "hullo").length === 1);
  assert.ok(changes > before);
  assert.equal(library.all()[1].hasAudio, false);
  Deno.writeTextFileSync(folder.path("songs/two/A.MP3"), "");
  await until("its audio", () => library.all()[1].hasAudio && library.problemCount() === 0);
});

Deno.test("an unplugged folder hides its songs, and they come back by themselves with their ids", async () => {
  using folder = songFolder(songsOf({ one: chartOf("Ada", "One") }));
  const first = await openScanned(folder);
  const [song] = first.all();
  Deno.renameSync(folder.path("songs"), folder.path("away"));
  await until("the songs to be hidden", () => !first.status().folders[0].available);
  assert.deepEqual([first.count(), first.find(song.id), titles(first, "one")], [0, undefined, []]);
  await first[Symbol.asyncDispose]();

  await using library = await openScanned(folder);
  assert.deepEqual([library.count(), library.status().lastScan!.deleted], [0, 0]);
  Deno.renameSync(folder.path("away"), folder.path("songs"));
  await until("the songs to be back", () => library.count() === 1);
  assert.deepEqual(library.all(), [song]);
});

Deno.test("the console's folders are kept, and the fallback stands in only while there are none", async () => {
  using folder = songFolder({
    ...songsOf({ one: chartOf("Ada", "One") }),
    "data/demo/song.txt": chartOf("Ada", "Demo"),
  });
  let asked = 0;
  const options = { folders: [], fallback: () => Promise.resolve(folder.path(`data/demo`)).finally(() => asked++) };
  {
    await using library = await openScanned(folder, options);
    assert.deepEqual([titles(library), library.status().folders[0].source], [["Demo"], "demo"]);
    await assert.rejects(library.addFolder(folder.path("gone")), { code: "unreadable" });
    await library.addFolder(folder.path(""));
    await library.rescan();
    assert.deepEqual(titles(library), ["One"], "the data folder is not scanned as part of another");
  }
  await using library = await openScanned(folder, options);
  assert.deepEqual([titles(library), asked], [["One"], 1]);
  await library.removeFolder(folder.path(""));
  await library.rescan();
  assert.deepEqual(titles(library), ["Demo"]);
  await assert.rejects(library.removeFolder(folder.path("")), { code: "not_found" });
});

Deno.test("small covers are made once, and a picture that cannot be read gives none", async () => {
  using folder = songFolder({
    ...songsOf({ bad: chartOf("A", "Bad"), none: chartOf("A", "None"), own: chartOf("A", "Own") }),
    "songs/bad/cover.jpg": "not a picture",
  });
  Deno.writeFileSync(folder.path("songs/own/cover.png"), drawCover({ title: "x", artist: "y" }));
  await using library = await openScanned(folder);
  const [bad, none, own] = await Promise.all(library.all().map(({ id }) => library.smallCover(id)));
  assert.equal(bad, null);
  assert.notEqual(none, own);
  for (const path of [none!, own!]) assert.deepEqual([...Deno.readFileSync(path).subarray(0, 2)], [0xff, 0xd8]);
  assert.ok(Deno.statSync(own!).size < 20_000);
  assert.equal(await library.smallCover(library.all()[2].id), own);
});

Deno.test("a folder that is replaced by another of its name is still watched", async () => {
  using folder = songFolder({ ...songsOf({ one: chartOf("Ada", "One") }), "new/two.txt": chartOf("Ada", "Two") });
  await using library = await openScanned(folder);
  Deno.removeSync(folder.path("songs"), { recursive: true });
  Deno.renameSync(folder.path("new"), folder.path("songs"));
  await until("the new folder's song", () => titles(library).join() === "Two");
  Deno.writeTextFileSync(folder.path("songs/three.txt"), chartOf("Ada", "Three"));
  await until("a song added to it", () => library.count() === 2);
});
