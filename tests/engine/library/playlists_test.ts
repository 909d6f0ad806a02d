import assert from "node:assert/strict";
import * as fc from "fast-check";
import { DescantError } from "../../../engine/errors.ts";
import { trackMatcher } from "../../../engine/library/playlists/match_tracks.ts";
import { readPlaylistFile } from "../../../engine/library/playlists/playlist_file.ts";
import { keyOf } from "../../../engine/library/search/words.ts";
import { chartOf, openScanned, songsOf, titles } from "./open_library.ts";
import { songFolder } from "./song_folder.ts";

const track = (id: number, more: string) =>
  `<key>${id}</key><dict><key>Track ID</key><integer>${id}</integer>${more}</dict>`;
const text = (key: string, value: string) => `<key>${key}</key><string>${value}</string>`;
const items = (...ids: number[]) =>
  `<key>Playlist Items</key><array>${
    ids.map((id) => `<dict><key>Track ID</key><integer>${id}</integer></dict>`).join("")
  }</array>`;
const itunes = (moreTracks = "") =>
  `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0"><dict><key>Major Version</key><integer>1</integer>
<key>Playlists</key><array>
<dict><key>Master</key><true/>${text("Name", "Everything")}${items(1, 2)}</dict>
<dict>${items(2, 9, 1)}${text("Name", "Ink &#38; Nib\x03")}</dict><dict>${text("Name", "Empty")}</dict>
</array><key>Tracks</key><dict>${moreTracks}
${track(1, text("Location", "file://localhost/D:/Music/Ba%CC%88r%20%231/A.mp3"))}
${track(2, text("Name", "Two") + text("Artist", "Ada"))}
</dict></dict></plist>`;
const WPL = `<?wpl version="1.0"?>\n<smil><head><title>Friday</title></head>
<body><seq><media src="..\\R &amp; B\\a.mp3"/></seq><seq><media src="C:\\x\\BÄR #1\\a.wma"/></seq></body></smil>`;

Deno.test("playlists become collections, in their own order, and follow their songs", async () => {
  using folder = songFolder({
    ...songsOf({ "Bär #1": chartOf("Ada", "One"), "two": chartOf("Ada", "Two"), "R & B": chartOf("Ada", "Three") }),
    "songs/lists/Music.xml": itunes(),
    "songs/lists/other.xml": "<notes>not even closed",
    "songs/lists/a.wpl": WPL,
    "songs/lists/b.m3u8":
      "#PLAYLIST:Friday\r../two/a.mp3\r../R%20%26%20B/a.mp3\rhttp://radio.example/two/a.mp3\rnew/a.mp3",
    "songs/lists/cut.wpl": WPL.slice(0, 90),
  });
  await using library = await openScanned(folder);
  const collections = async () => {
    const { values } = await library.facets("collection", { query: "", offset: 0, limit: 9 });
    return Object.fromEntries(values.map(({ label, value }) => [label, titles(library, { collection: value })]));
  };
  assert.deepEqual(await collections(), {
    "Friday": ["Three", "One"],
    "Friday (2)": ["Two", "Three"],
    "Ink & Nib": ["Two", "One"],
    "Music": ["One", "Two"],
  });
  assert.deepEqual(library.problems().map(({ path, line }) => [path, line]), [[folder.path("songs/lists/cut.wpl"), 3]]);

  Deno.renameSync(folder.path("songs/Bär #1"), folder.path("songs/new"));
  for (const name of ["Music.xml", "a.wpl"]) Deno.removeSync(folder.path(`songs/lists/${name}`));
  await library.rescan();
  assert.deepEqual(await collections(), { "Friday": ["Two", "Three", "One"] });
});

Deno.test("a track is not taken for a song that merely has its file's name", () => {
  const songs = [["/m/x/01 Intro.mp3", "Ada"], ["/m/a/Rain.mp3", "Ada"], ["/m/b/Rain.mp3", "Bo"], [
    "/m/c/audio.ogg",
    "Cy",
  ]];
  const match = trackMatcher(
    songs.map(([path, artist], n) => ({ n, path, audio: path, titleKey: "t", artistKey: keyOf(artist) })),
  );
  const tracks = [
    { location: "D:\\y\\01 intro.MP3" },
    { location: "D:\\y\\01 Intro.mp3", artist: "Bo" },
    { location: "/z/Rain.mp3" },
    { location: "/z/B/Rain.mp3" },
    { location: "/z/audio.ogg" },
  ];
  assert.deepEqual(tracks.map((track) => match(track, "/lists")), [0, undefined, undefined, 2, undefined]);
});

Deno.test("a large library is read in pieces, and XML beyond the limits is refused", async () => {
  const many = Array.from({ length: 12_000 }, (_, at) => track(at + 10, text("Name", "é &#38; 船"))).join("\n");
  using folder = songFolder({
    "large.xml": itunes(many),
    "deep.xml": itunes("<array>".repeat(40)),
    "entity.wpl": `<!DOCTYPE smil [<!ENTITY a "aaaa">]><smil><title>&a;</title></smil>`,
  });
  const { tracks } = (await readPlaylistFile(folder.path("large.xml")))!;
  assert.equal(tracks.filter(({ title }) => title === "é & 船").length, 12_000);
  await assert.rejects(
    readPlaylistFile(folder.path("deep.xml")),
    /deep.xml", line \d+: it is nested more than 32 deep/,
  );
  assert.equal((await readPlaylistFile(folder.path("entity.wpl")))!.lists[0].name, "&a;");
});

Deno.test("no damaged playlist makes its reader throw anything but its own error", async () => {
  using folder = songFolder({});
  const sample = fc.constantFrom(["a.xml", itunes()], ["a.wpl", WPL], [
    "a.m3u",
    "#EXTM3U\n#EXTINF:1,A - B\nfile:///%E6%zz.mp3\n",
  ]);
  await fc.assert(
    fc.asyncProperty(
      sample,
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async ([name, content], changes) => {
        const bytes = new TextEncoder().encode(content);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        Deno.writeFileSync(folder.path(name), bytes);
        const file = await readPlaylistFile(folder.path(name)).catch((error) =>
          assert.ok(error instanceof DescantError, error)
        );
        for (const track of file?.tracks ?? []) assert.equal(trackMatcher([])(track, "/"), undefined);
      },
    ),
    { seed: 5, numRuns: 200 },
  );
});
