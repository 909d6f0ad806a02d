import assert from "node:assert/strict";
import { browserTest, launchBrowser } from "../support/browser.ts";
import type { Playback } from "../../islands/stage/sound/playback.ts";

const RATE = 48_000;

/** Runs in the browser. Plays a backing from 1 s, at 0.5 s, until 2 s. Gives the gain of every sample. */
async function renderGains([code, sampleRate]: [string, number]) {
  const module: { Playback: typeof Playback } = await import(
    URL.createObjectURL(new Blob([code], { type: "text/javascript" }))
  );
  const context = new OfflineAudioContext({ length: 2 * sampleRate, sampleRate });
  const buffer = new AudioBuffer({ length: 3 * sampleRate, sampleRate });
  const backing = buffer.getChannelData(0);
  backing.forEach((_, index) => backing[index] = 0.5 + 0.4 * Math.sin(index * index));
  const expected = backing.slice(sampleRate / 2);
  const playback = new module.Playback(context.destination, buffer, { contextS: 0.5, songS: 1 });
  playback.endAt(1400);
  playback.endAt(2000);
  const heard = (await context.startRendering()).getChannelData(0);
  return [...heard].map((sample, index) => sample / expected[index]);
}

browserTest("between its fades, the backing is played sample for sample", async () => {
  const entry = new URL("../../islands/stage/sound/playback.ts", import.meta.url).href;
  const { outputFiles } = await Deno.bundle({ entrypoints: [entry], platform: "browser", write: false });
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  const gains = await page.evaluate(renderGains, [outputFiles![0].text(), RATE] as [string, number]);
  const between = (fromS: number, toS: number) => [...new Set(gains.slice(fromS * RATE, toS * RATE))];
  assert.deepEqual(between(0, 0.5), [0]);
  assert.deepEqual(between(0.55, 1.15), [1]);
  assert.deepEqual(between(1.51, 2), [0]);
  assert.ok(gains.every((gain, index) => Math.abs(gain - (gains[index - 1] ?? 0)) < 0.002), "The sound clicks");
});
