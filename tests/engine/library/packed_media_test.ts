import assert from "node:assert/strict";
import * as fc from "fast-check";
import { DescantError } from "../../../engine/errors.ts";
import { loadSong } from "../../../engine/library/load_song.ts";
import { coverBytes } from "../../../engine/library/media/cover_bytes.ts";
import { unpackMedia } from "../../../engine/library/media/unpack_media.ts";
import { NotASongError } from "../../../engine/song/read_song.ts";
import { hasSound } from "../../../engine/song/song.ts";
import { apic, bytes, fixture, flac, GRAPHICS, mp3, PICTURE, sylt, textFrame, uslt, zip } from "./media_files.ts";
import { songFolder } from "./song_folder.ts";

const ZIP = zip({ "__MACOSX/._a.cdg": bytes("x"), "disc/b.MP3": mp3(), "disc/a.CDG": GRAPHICS, "art.jpg": PICTURE });

/** With the first member's size in the zip's list replaced. */
function declaring(size: number) {
  const file = zip({ "a.cdg": new Uint8Array(5_000_000), "a.mp3": mp3() });
  const view = new DataView(file.buffer);
  view.setUint32(view.getUint32(file.length - 6, true) + 24, size, true);
  view.setUint32(22, size, true);
  return file;
}

Deno.test("a zip is unpacked into the cache once, however many ask", async () => {
  using folder = songFolder({ "SC8123-05 - Ada - Boats.zip": ZIP });
  const song = await loadSong(folder.path("SC8123-05 - Ada - Boats.zip"));
  assert.deepEqual([song.format, song.artist, song.title, song.durationMs, hasSound(song)], [
    "cdg",
    "Ada",
    "Boats",
    1000,
    true,
  ]);
  const unpack = () => unpackMedia(song, folder.path("cache"));
  const [{ media, packed }] = await Promise.all([unpack(), unpack()]);
  assert.deepEqual([media.audio, media.graphics, media.cover].map((path) => Deno.readFileSync(path!)), [
    mp3(),
    GRAPHICS,
    PICTURE,
  ]);
  assert.deepEqual([packed, [...Deno.readDirSync(folder.path("cache"))].length], [undefined, 3]);
  Deno.writeTextFileSync(media.audio!, "kept");
  assert.equal(Deno.readTextFileSync((await unpack()).media.audio!), "kept");
});

Deno.test("a cover in the tags beats the folder's, and gives way to the song's own", async () => {
  using folder = songFolder({
    "a.mp3": mp3(apic()),
    "b.mp3": mp3(apic()),
    "b.jpg": "own",
    "c.mp3": mp3(),
    "cover.jpg": "all",
  });
  const covers = await Promise.all(
    ["a", "b", "c"].map(async (name) => coverBytes(await loadSong(folder.path(`${name}.mp3`)))),
  );
  assert.deepEqual(covers, [PICTURE, bytes("own"), bytes("all")]);
  assert.match((await unpackMedia(await loadSong(folder.path("a.mp3")), folder.path("cache"))).media.cover!, /\.png$/);
});

Deno.test("a zip that is not one song is refused with the cause", async () => {
  const cases: [Uint8Array, RegExp | typeof NotASongError][] = [
    [zip({ "photo.jpg": PICTURE }), NotASongError],
    [zip({ "song.txt": bytes("x"), "a.mp3": mp3() }), /no .cdg file.*unzip it/],
    [zip({ "a.cdg": GRAPHICS }), /no audio/],
    [zip({ "a.cdg": GRAPHICS, "b.cdg": GRAPHICS }), /holds 2 songs/],
    [ZIP.subarray(0, 200), /a.zip": it is damaged/],
    [declaring(2 ** 30), /unzips to over 256 MB/],
  ];
  for (const [file, refusal] of cases) {
    using folder = songFolder({ "a.zip": file });
    await assert.rejects(loadSong(folder.path("a.zip")), refusal);
  }
});

Deno.test("a member that outgrows its declared size leaves nothing behind", async () => {
  using folder = songFolder({ "a.zip": declaring(7200) });
  await assert.rejects(unpackMedia(await loadSong(folder.path("a.zip")), folder.path("cache")), /Cannot read .*a.zip"/);
  assert.deepEqual([...Deno.readDirSync(folder.path("cache"))].map(({ name }) => name.split(".").at(-1)), ["mp3"]);
});

Deno.test("mutated tags and zips give a song or a DescantError", async () => {
  const files = {
    "a.zip": ZIP,
    "b.mp3": mp3(textFrame("TIT2", "Boats"), sylt([["Let", 1], ["\ngo", 900]]), uslt("[0:01]Let go"), apic()),
    "c.flac": flac("TITLE=Boats", "DATE=1999", "LYRICS=[0:01]Let go"),
    "d.m4a": fixture("itunes.m4a"),
    "e.ogg": fixture("sweep.ogg"),
    "f.opus": fixture("sweep.opus"),
    "g.mp4": fixture("video.mp4"),
  };
  // Tags and lists of members lie near either end.
  const place = fc.oneof(fc.integer({ min: 0, max: 250 }), fc.integer({ min: -1200, max: -1 }));
  const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255))), {
    minLength: 1,
    maxLength: 6,
  });
  using folder = songFolder({});
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.entries(files)),
      edits,
      fc.option(fc.nat()),
      async ([name, whole], edits, cut) => {
        const file = whole.slice();
        for (const [at, byte] of edits) file[(at + file.length) % file.length] = byte;
        await Deno.writeFile(
          folder.path(name),
          cut !== null && cut % 4 === 0 ? file.subarray(0, cut % file.length) : file,
        );
        await loadSong(folder.path(name)).then((song) => unpackMedia(song, folder.path("cache"))).catch((error) => {
          assert.ok(error instanceof DescantError, error);
          assert.ok(error.message.includes(name) && !error.message.includes("\n"), error.message);
        });
      },
    ),
    { seed: 5, numRuns: 400 },
  );
});
