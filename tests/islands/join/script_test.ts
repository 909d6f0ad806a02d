import assert from "node:assert/strict";
import { scriptOf } from "../../../islands/join/singing/script.ts";
import { chartOf, note } from "../../support/singing.ts";

const line = (text: string, second: number) => [{ ...note(second * 1000, 900, 60), text }];
const whole = { startMs: 0, endMs: 60_000, turns: null };
const texts = ({ rows }: ReturnType<typeof scriptOf>) => rows.map(({ pieces }) => pieces[0].text);

Deno.test("in a duet a singer gets their voice, and a listener both, with what they share shown once", () => {
  const { voices } = chartOf([line("Hello", 1), line("Both", 3)], [line("Goodbye", 2), line("Both", 3)]);
  assert.deepEqual(texts(scriptOf(voices, whole, { index: 0, voice: 1 })), ["Goodbye", "Both"]);
  assert.deepEqual(texts(scriptOf(voices, whole, null)), ["Hello", "Goodbye", "Both"]);
});

Deno.test("when the microphone is passed, turns keep to their lines though the song is trimmed", () => {
  const { voices } = chartOf([line("Cut", 1), line("Mine", 2), line("Yours", 3), line("Mine too", 4)]);
  const script = scriptOf(voices, { ...whole, startMs: 2000, turns: [0, 1, 0, 1] }, { index: 1, voice: 0 });
  assert.deepEqual(script.rows.map(({ turn }) => turn), [1, 0, 1]);
  assert.deepEqual(script.own.map(({ text }) => text), ["Mine", "Mine too"]);
});
