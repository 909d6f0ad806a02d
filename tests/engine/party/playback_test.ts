import assert from "node:assert/strict";
import { COUNTDOWN_MS } from "../../../engine/party/countdown.ts";
import { Playback } from "../../../engine/party/playback.ts";
import { chartOf, note } from "../../support/singing.ts";

const chart = chartOf([[note(20_000, 1000, 60)], [note(29_000, 1000, 60)]]);

/** Song time 0 is host time 0. */
function playback(audioMs: number | null, song = chart) {
  const made = new Playback(song, true, -COUNTDOWN_MS);
  made.setAudioLength(audioMs);
  return made;
}

Deno.test("it counts down, sings, and runs out after its audio", () => {
  const song = playback(40_000);
  assert.deepEqual([song.state(-1), song.state(0)], ["countdown", "singing"]);
  assert.deepEqual([song.hasRunOut(40_000), song.hasRunOut(41_000)], [false, true]);
  assert.deepEqual(song.outcome(41_000), { state: "finished", reachedMs: 40_000, wasTurn: true });
});

Deno.test("a chart longer than its audio, or without any, ends once the slowest microphone has sent the last word", () => {
  for (const song of [playback(5000), playback(null), new Playback(chart, false, -COUNTDOWN_MS)]) {
    assert.deepEqual([song.hasRunOut(30_800), song.hasRunOut(31_500)], [false, true]);
  }
});

Deno.test("it does not end before the length of its audio is known", () => {
  assert.equal(new Playback(chart, true, 0).hasRunOut(1e6), false);
});

Deno.test("#START and #END trim what is played", () => {
  const song = playback(40_000, { ...chart, startMs: 18_000, endMs: 25_000 });
  assert.deepEqual([song.clock.songMs(-500), song.clock.songMs(500), song.endMs], [18_000, 18_500, 25_000]);
  assert.equal(song.introEndMs, null);
});

Deno.test("stopping before the last word interrupts it; stopping in the outro finishes it", () => {
  assert.equal(playback(40_000).outcome(29_500).state, "interrupted");
  assert.equal(playback(40_000).outcome(30_000).state, "finished");
});

Deno.test("a song stopped before half of its words is no turn", () => {
  assert.deepEqual([24_000, 26_000].map((nowMs) => playback(40_000).outcome(nowMs).wasTurn), [false, true]);
});

Deno.test("a pause holds the song, and resuming goes back 2 s however often it is done", () => {
  const song = playback(40_000);
  song.pause(10_000);
  assert.deepEqual([song.state(99_000), song.clock.songMs(99_000), song.hasRunOut(99_000)], ["paused", 10_000, false]);
  song.resume(100_000);
  song.pause(100_500);
  song.resume(101_000);
  assert.deepEqual([song.state(101_000), song.clock.view.songMs], ["singing", 8000]);
  assert.equal(song.outcome(101_000).reachedMs, 10_000);
});

Deno.test("the intro can be skipped to 4 s before the first word, once", () => {
  const song = playback(40_000);
  song.skipIntro(1000);
  assert.equal(song.clock.songMs(1000), 16_000);
  assert.throws(() => song.skipIntro(2000), /no intro/);
});

Deno.test("the clock follows the stage's sound, but not its jitter or a report from before a change", () => {
  const { clock } = playback(40_000);
  assert.equal(clock.follow({ epoch: 0, songMs: 4990, hostMs: 5000 }), false);
  assert.equal(clock.follow({ epoch: 0, songMs: 5900, hostMs: 6000 }), true);
  assert.deepEqual([clock.songMs(7000), clock.view.epoch], [6900, 0]);
  clock.play(20_000, 8000);
  assert.equal(clock.follow({ epoch: 0, songMs: 8000, hostMs: 8100 }), false);
  assert.equal(clock.songMs(9000), 21_000);
});
