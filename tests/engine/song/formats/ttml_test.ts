import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { linesOf, read, spans, syllables, texts } from "../samples.ts";

function ttml(body: string, head = "", attributes = "") {
  return read(`<tt ${attributes}><head>${head}</head><body>${body}</body></tt>`, "words.xml");
}

function span(begin: number, end: number, text: string) {
  return `<span begin="${begin}" end="${end}">${text}</span>`;
}

Deno.test("TTML: spaces between spans part words, and backing vocals are not sung", async () => {
  const words = `${span(12, 12.5, "Fold")} ${span(13, 13.5, "mor")}${span(13.5, 14, "ning")}, ` +
    `<span ttm:role="x-bg">${span(11, 15, "(ooh)")}</span><span ttm:role="x-translation">Falte</span>`;
  const song = await ttml(
    `<div begin="12" end="15"><p begin="12" end="15">${words}</p></div>`,
    "",
    'itunes:timing="Word"',
  );
  assert.deepEqual([song.format, texts(song), song.voices[0].lines[0].translation], [
    "ttml",
    [["Fold morning,"]],
    "Falte",
  ]);
  assert.deepEqual(spans(song), [[12_000, 12_500], [13_000, 13_500], [13_500, 14_000]]);
});

Deno.test("TTML: indentation parts words only where the spans have no spaces", async () => {
  const indented = (...words: string[]) =>
    ttml(`<p>${words.map((word, at) => `\n  ${span(at, at + 1, word)}`).join("")}\n</p>`);
  assert.deepEqual(texts(await indented("the ", "mor", "ning")), [["the morning"]]);
  assert.deepEqual(texts(await indented("let", "go")), [["let go"]]);
  assert.deepEqual(texts(await indented("纸", "船")), [["纸船"]]);
});

Deno.test("TTML: times in every spelling, and counted from the parent", async () => {
  const song = await ttml(
    `<p begin="1500ms" dur="1s">a</p><p begin="00:00:03:12" end="50t">b</p><p begin="1:02.5" end="00:01:03">c</p>` +
      `<div begin="2m"><p begin="1s" end="4s">${span(0, 1, "d ")}${span(2, 3, "e")}</p></div>`,
    "",
    'ttp:frameRate="24" ttp:tickRate="10"',
  );
  assert.deepEqual(spans(song), [[1500, 2500], [3500, 5000], [62_500, 63_000], [121_000, 122_000], [123_000, 124_000]]);
});

Deno.test("TTML: singers, names, ruby and translations in the head", async () => {
  const ruby = `<span tts:ruby="container"><span tts:ruby="base">船</span><span tts:ruby="textContainer">` +
    `<span tts:ruby="text" begin="5" end="6">ふ</span><span tts:ruby="text" begin="6" end="7">ね</span></span></span>`;
  const song = await ttml(
    `<p begin="1" end="2" ttm:agent="v1" itunes:key="L1">R & B</p><p begin="1" end="3" ttm:agent="v2">Float</p>` +
      `<p ttm:agent="g">${ruby}</p>`,
    `<ttm:agent xml:id="v1"><ttm:name>Ada</ttm:name></ttm:agent><ttm:agent xml:id="g" type="group"/>` +
      `<amll:meta key="musicName" value="Boats"/><translation><text for="L1">Hola</text></translation>`,
  );
  assert.deepEqual([song.title, song.voices.map(({ name }) => name)], ["Boats", ["Ada", "P2"]]);
  assert.deepEqual(linesOf(song), [[1000, 2000, "R & B"], [5000, 7000, "船"]]);
  assert.deepEqual([song.voices[0].lines[0].translation, syllables(song, 1)[1].ruby], ["Hola", "ふね"]);
  assert.deepEqual((await ttml("<div><p>No</p><p>times</p></div>")).untimed, ["No", "times"]);
});

Deno.test("TTML: a declared encoding is used", async () => {
  const text = '\n<?xml version="1.0" encoding="ISO-8859-2"?><tt><body><p begin="1">ś</p></body></tt>';
  const song = await read(new Uint8Array(iconv.encode(text, "iso-8859-2")));
  assert.deepEqual([texts(song), song.warnings], [[["ś"]], []]);
});

Deno.test("TTML: faults are refused with their line, and entities are never expanded", async () => {
  await assert.rejects(ttml('\n\n<p begin="soon">a</p>'), /line 3: begin="soon" is not a time/);
  await assert.rejects(ttml('\n<p begin="1">a'), /line 2: its XML is damaged/);
  await assert.rejects(ttml("<div>".repeat(100_000)), /nests over 64 deep/);
  const entity = '<!DOCTYPE tt [<!ENTITY a "words">]>\n<tt><body><p begin="1">&a;</p></body></tt>';
  await assert.rejects(read(entity), /line 2: its XML is damaged: undefined entity/);
});
