import assert from "node:assert/strict";
import { readSong } from "../../../../engine/song/read_song.ts";

const span = (role: string, text: string) => `<span tts:ruby="${role}">${text}</span>`;
const FILES = {
  "a.vtt": "WEBVTT\n\n00:01.000 --> 00:08.000\nあの<ruby>紙<rt>かみ</rt>船<rt>ふね</rt></ruby>へ\n",
  "a.ttml": `<tt xmlns="http://www.w3.org/ns/ttml" xmlns:tts="http://www.w3.org/ns/ttml#styling"><body><div>` +
    `<p begin="1s" end="8s">あの${span("container", span("base", "紙") + span("text", "かみ"))}` +
    `${span("container", span("base", "船") + span("text", "ふね"))}へ</p></div></body></tt>`,
};

Deno.test("in a line without word times, each reading keeps to its own letters", async () => {
  for (const [name, content] of Object.entries(FILES)) {
    const [line] = (await readSong(new TextEncoder().encode(content), name)).voices[0].lines;
    assert.deepEqual(line.syllables.map(({ text, ruby, startMs, endMs }) => [text, ruby, startMs, endMs]), [
      ["あの", undefined, 1000, 3000],
      ["紙", "かみ", 3000, 5000],
      ["船", "ふね", 5000, 7000],
      ["へ", undefined, 7000, 8000],
    ], name);
  }
});
