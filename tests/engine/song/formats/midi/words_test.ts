import assert from "node:assert/strict";
import iconv from "iconv-lite";
import * as m from "../../../../support/midi.ts";

const { read, midiFile, melody, words, lyric, text, cue, LINES, SYLLABLES, TIMES, textsOf } = m;
const bare = SYLLABLES.map((syllable) => syllable.replace(/^[\\/]/, ""));
const endsLine = (i: number) => i % 7 === 6;
const sjis = (words: string) => iconv.encode(words, "Shift_JIS");
const xf = (events: m.Event[], header = "$Lyrc:1:240:JP", tracks = [melody(0)], info: m.Event[] = []) =>
  read(midiFile(tracks, { extra: [m.track(info, "XFIH"), m.track([cue(0, header), ...events], "XFKM")] }));

Deno.test("Soft Karaoke gives its headers and lines", async () => {
  const headers = ["@KMIDI KARAOKE FILE", "@LENGL", "@TPaper Boats", "@TThe Gutters"].map((row) => text(0, row));
  const song = await read(midiFile([headers, words(text), melody(3)]));
  assert.deepEqual([song.title, song.artist, song.language], ["Paper Boats", "The Gutters", "English"]);
  assert.deepEqual([textsOf(song), m.startsOf(song), song.warnings], [LINES, TIMES, []]);
  const credited = await read(midiFile([[text(0, "@TBoats"), text(0, "@TSequenced by Al")], words(text), melody(3)]));
  assert.equal(credited.artist, "From Name");
});

Deno.test("every way of marking words and lines gives the same lines", async () => {
  const hyphenated = bare.map((body, i) => endsLine(i) ? `${body}\r` : body.endsWith(" ") ? body.trim() : `${body}-`);
  const ways = {
    "RP-017": [...words(lyric, bare), ...TIMES.filter((_, i) => endsLine(i)).map((tick) => lyric(tick + 300, "\r\n"))],
    "leading spaces": words(lyric, SYLLABLES.map((body, i) => (bare[i - 1]?.endsWith(" ") ? " " : "") + body.trim())),
    "NUL bytes": words(lyric, SYLLABLES.map((body) => `${body}\0`)),
    "hyphens": words(lyric, hyphenated),
    "no marks": words(lyric, bare.map((body, i) => endsLine(i) ? `${body} ` : body)),
    "twice": [...words(lyric, bare), ...words(text)],
    "with chords": [...words(), lyric(2100, "%Am7"), lyric(6100, "%G/B")],
    "RP-026": [lyric(0, "{@LATIN}"), ...words(lyric, bare.map((body, i) => endsLine(i) ? `${body}\\r` : body))],
  };
  for (const [name, events] of Object.entries(ways)) {
    const song = await read(midiFile([events, melody(0)]));
    assert.deepEqual([textsOf(song), m.keysOf(song)], [LINES, m.KEYS], name);
  }
});

Deno.test("words in several tracks are neither doubled nor lost", async () => {
  for (const tracks of [[words(), words()], [words().slice(0, 14), words().slice(14)]]) {
    assert.deepEqual(textsOf(await read(midiFile([...tracks, melody(0)]))), LINES);
  }
});

Deno.test("RP-026 tags name the song, and only there is a backslash a code", async () => {
  const tags = ["{#TITLE=Tagged}", "{#Artist=Someone}", "{#}"].map((tag) => lyric(0, tag));
  const song = await read(midiFile([[...tags, ...words(lyric, ["a\\[b\\] ", "c\\n", "d"])], melody(0)]));
  assert.deepEqual([song.title, song.artist, textsOf(song)], ["Tagged", "Someone", ["a[b] c", "d"]]);
  const plain = await read(midiFile([words(lyric, ["\\night ", "and/or ", "[day]"]), melody(0)]));
  assert.deepEqual(textsOf(plain), ["night and/or [day]"]);
});

Deno.test("text is read in any common encoding, and a guess is reported", async () => {
  const verses = {
    "windows-1252": "Schö|ne |Grü|ße |für |die |Mäd|chen",
    "windows-1251": "Во |по|ле |бе|рё|за |сто|я|ла, |во |по|ле |куд|ря|ва|я",
    "Shift_JIS": "さ|く|ら|さ|く|ら|や|よ|い|の|空|は|ソ|ー",
    "utf-8": "Zażółć |gęś|lą |jaźń",
    "utf-16": "Ой |да |né",
  };
  for (const [encoding, verse] of Object.entries(verses)) {
    const song = await read(
      midiFile([words(lyric, verse.split("|").map((s) => iconv.encode(s, encoding))), melody(0)]),
    );
    assert.equal(textsOf(song).join(""), verse.replaceAll("|", ""));
    assert.equal(m.warningsOf(song).includes(`read as ${encoding}`), !encoding.startsWith("utf"), encoding);
  }
});

Deno.test("XF's character sets are believed", async () => {
  const sevenBit = (words: string, encoding: string) => [...iconv.encode(words, encoding)].map((byte) => byte & 0x7f);
  const cases: [string, Iterable<number>, string][] = [
    ["CY", iconv.encode("да", "KOI8-R"), "да"],
    ["B5", iconv.encode("許功", "Big5"), "許功"],
    ["KR", [0x1b, 0x24, 0x29, 0x43, 0x0e, ...sevenBit("사랑", "EUC-KR"), 0x0f], "사랑"],
    ["HZ", [0x7e, 0x7b, ...sevenBit("你好", "GB2312"), 0x7e, 0x7d], "你好"],
  ];
  for (const [name, bytes, expected] of cases) {
    const song = await xf([lyric(2000, bytes)], `$Lyrc:1:0:${name}`);
    assert.deepEqual([textsOf(song), song.warnings], [[expected], []]);
  }
});

Deno.test("XF ruby runs across events, and its offset moves nothing", async () => {
  const song = await xf(words(lyric, ["<船[ふ", "ね]", "ソ^", "空(そら)%", "山[や", "/<ら", "\\^"].map(sjis)));
  assert.deepEqual(textsOf(song), ["船ソ 空山", "ら^"]);
  assert.deepEqual(m.syllablesOf(song).map(({ ruby }) => ruby ?? "-").join(" "), "ふ ね - そら や - -");
  assert.deepEqual(m.startsOf(song), TIMES.slice(0, 7));
});

Deno.test("XF information names the song, and its karaoke chunk wins", async () => {
  const info = [
    text(0, "XFhd:1999/04/01:JP:Pops:8Beat:74:f1:A:B::Romaji"),
    text(0, sjis("XFln:JP:故郷(ふるさと)::::歌手")),
  ];
  const song = await xf(words(lyric, ["one"]), undefined, [[...melody(0), ...words()]], info);
  assert.deepEqual([song.title, song.artist, song.year, song.genre], ["故郷", "歌手", 1999, "Pops"]);
  assert.deepEqual(textsOf(song), ["one"]);
});

Deno.test("XF part cues make a duet, with speech unscored and notices left out", async () => {
  const parts = ["&m", "&f", "&c", "&w"].map((part, line) => cue(TIMES[line * 7], part));
  const sung = words(lyric, SYLLABLES.map((body) => body.replace("\\", "<")));
  const tracks = [[...melody(0, { to: 7 }), ...melody(0, { from: 14 })], melody(4, { from: 7, to: 14 })];
  const song = await xf([cue(0, "&x"), lyric(10, "(Intro)"), ...parts, ...sung], "$Lyrc:1,5:0:L1", tracks);
  assert.deepEqual(song.voices.map(({ name }) => name), ["Male", "Female"]);
  assert.deepEqual([textsOf(song, 0), textsOf(song, 1)], [LINES.toSpliced(1, 1), LINES.slice(1)]);
  assert.deepEqual(song.voices[1].lines[0].syllables.map(({ midi }) => midi), m.KEYS.slice(7, 14));
  assert.ok(song.voices[0].lines[2].syllables.every(({ midi, kind }) => midi === null && kind === "free"));
});

Deno.test("a file with remarks or chords but no words is an instrumental", async () => {
  const remarks = ["Sequenced by Al", "Verse", "Chorus", "Solo"].map((remark, i) => text(i * 4000, remark));
  const chords = TIMES.map((tick, i) => text(tick, ["C", "Am7", "F#dim", "G/B"][i % 4]));
  const song = await read(midiFile([remarks, chords, melody(0)]));
  assert.deepEqual([song.instrumental, song.voices, song.synthesised?.melodyChannels], [true, [], []]);
});
