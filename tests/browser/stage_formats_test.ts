import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { formatFiles, LONG_CUE, TILES_A_SECOND, VERSES } from "../islands/stage/format_files.ts";
import { layoutFaults } from "../islands/stage/overflow.ts";
import { openParty } from "../islands/stage/party.ts";
import { browserTest, seriousProblems } from "../support/browser.ts";
import { until } from "../support/host.ts";

/** Runs in the stage: keeps the peak of what goes to the loudspeakers in `data-peak`. */
function listen() {
  const connect = AudioNode.prototype.connect as (this: AudioNode, to: AudioNode) => AudioNode;
  AudioNode.prototype.connect = function (this: AudioNode, to: AudioNode) {
    if (to instanceof AudioDestinationNode && this instanceof GainNode) {
      const ear = connect.call(this, new AnalyserNode(this.context)) as AnalyserNode;
      const samples = new Float32Array(ear.fftSize);
      setInterval(() => {
        ear.getFloatTimeDomainData(samples);
        document.documentElement.dataset.peak = String(Math.max(...samples));
      }, 50);
    }
    return connect.call(this, to);
  } as typeof AudioNode.prototype.connect;
}

/** Runs in the stage: how many white tiles the CD+G canvas has, and how many dots of it are neither white nor blue. */
function readTiles() {
  const canvas = document.querySelector<HTMLCanvasElement>(".backdrop-graphics")!;
  const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
  let white = 0, other = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === 255) white++;
    else if (data[at] !== 0 || data[at + 2] !== 136) other++;
  }
  return { tiles: white / (canvas.width / 48) / (canvas.height / 16), other };
}

browserTest("every kind of song sounds on the stage, and is shown as it should be", async (t) => {
  await using party = await openParty({ files: formatFiles(), autoplay: true, seconds: 1 });
  const { api } = party.host;
  const sent: { type: string; performanceId?: string; songMs?: number; audioMs?: number }[] = [];
  let clock = { songMs: 0, running: true };
  const stage: Page = await party.openStage({}, async (page) => {
    await page.addInitScript(listen);
    page.on("websocket", (socket) => {
      socket.on("framesent", ({ payload }) => sent.push(JSON.parse(String(payload))));
      socket.on("framereceived", ({ payload }) => clock = JSON.parse(String(payload)).performance?.clock ?? clock);
    });
  });
  const shows = (selector: string) => stage.locator(selector).first().waitFor();
  const count = (selector: string) => stage.locator(selector).count();
  const peak = async () => Number(await stage.locator("html").getAttribute("data-peak"));
  const sounds = () => until("sound", async () => await peak() > 0.01 && await count("[data-sound=playing]"));
  const { id: guestId, token } = await api("POST", "/guests", { name: "Ada" });

  /** Starts a song, and checks it once it sounds. Resuming at once cuts the countdown short. */
  const play = (title: string, shown: string, check: (id: string) => Promise<unknown>) =>
    t.step(title, async () => {
      await until("silence", async () => await peak() < 0.001);
      const { id } = await api("POST", "/performances", { songId: await party.songId(title), seats: [{ guestId }] });
      try {
        for (const action of ["pause", "resume"]) await api("POST", `/performances/${id}/${action}`);
        await shows(`[data-shows=${shown}]`);
        await sounds();
        await check(id);
        assert.deepEqual(await stage.evaluate(layoutFaults), []);
      } finally {
        await party.host.request("POST", `/api/performances/${id}/stop`).then((answer) => answer.body?.cancel());
        await shows("[data-screen=results]");
      }
    });
  async function pause(id: string) {
    await api("POST", `/performances/${id}/pause`);
    await shows("button:has-text('Paused')");
    await until("the clock to stop", () => !clock.running);
  }
  async function graphicsAreInStep() {
    await shows(".backdrop-graphics[data-visible=true]");
    const tiles = Math.floor(clock.songMs / 1000 * TILES_A_SECOND);
    await until(`${tiles} tiles`, async () => (await stage.evaluate(readTiles)).tiles === tiles, 10_000);
    assert.equal((await stage.evaluate(readTiles)).other, 0);
  }

  await play("Kar", "timed", () => shows(".lyric-current:has-text('Paper boats go down the lane,')"));

  await play("Ruby", "timed", async (id) => {
    await shows("rt [data-wipe=sung]");
    await pause(id);
    assert.deepEqual(await stage.locator("rt").allInnerTexts(), ["ふね", "こころざし"]);
    const middles = await stage.locator("ruby:first-child > *").evaluateAll((both) =>
      both.map((element) => element.getBoundingClientRect()).map(({ x, y, width, height }) => ({
        x: x + width / 2,
        top: y,
        y: y + height / 2,
      }))
    );
    assert.ok(Math.abs(middles[0].x - middles[1].x) < 1 && middles[1].y < middles[0].top, JSON.stringify(middles));
  });

  await play("Duet", "timed", () => shows("[data-parts=duet] .part:nth-child(2) .lyric:has-text('Sailing on')"));

  await play("Translated", "timed", async () => {
    const [words, translation] = [stage.locator(".lyric-current"), stage.locator(".translation")];
    assert.deepEqual([await words.innerText(), await translation.innerText()], ["Let it float", "Lass es treiben"]);
    assert.ok((await translation.boundingBox())!.y > (await words.boundingBox())!.y);
  });

  await play("Cues", "timed", async () => {
    await shows(".lyric-next");
    const shown = (await stage.locator(".lyric").allInnerTexts()).map((row) => row.trim()).join(" ");
    assert.ok(shown.length > 40 && LONG_CUE.join(" ").startsWith(shown), shown);
  });

  await play("Loose", "graphics", async (id) => {
    await until("three seconds", () => sent.some((report) => report.performanceId === id && report.songMs! > 3000));
    await pause(id);
    await graphicsAreInStep();
    const pausedMs = clock.songMs;
    for (const action of ["resume", "pause"]) await api("POST", `/performances/${id}/${action}`);
    await until("the song to go back", () => !clock.running && clock.songMs < pausedMs);
    await graphicsAreInStep();
    await stage.reload();
    await graphicsAreInStep();
    assert.equal(await count(".lane"), 0);
    assert.deepEqual(await seriousProblems(stage), []);
  });

  await play("Zipped", "graphics", async (id) => {
    await until("a tile", async () => (await stage.evaluate(readTiles)).tiles > 0);
    await pause(id);
    await graphicsAreInStep();
  });

  await play("Untimed", "untimed", async () => {
    assert.deepEqual(await stage.locator(".untimed p").allInnerTexts(), VERSES);
    await stage.waitForFunction(() => {
      const last = document.querySelector(".untimed p:last-child");
      return last && last.getBoundingClientRect().bottom < last.closest(".untimed")!.getBoundingClientRect().bottom;
    });
    await shows(".results h1:has-text('Take a bow')");
    assert.equal(await count(":text('Switch on a microphone'), .stopped"), 0);
  });

  await play("Bare", "cover", async (id) => {
    await shows(".sleeve:has(h1:text('Bare')):has(.chips :text('Ada')) img");
    assert.equal(await count(".lane"), 0);
    const { audioMs } = await until("a report", () => sent.find((report) => report.performanceId === id));
    assert.equal(Math.round(audioMs!), 30_000);
    assert.deepEqual(await seriousProblems(stage), []);
  });

  for (const title of ["Film", "Epic"]) {
    await play(title, "video", async (id) => {
      await shows(".backdrop-video[data-visible=true]");
      assert.equal(await stage.locator(".lane, .sleeve").filter({ visible: true }).count(), 0);
      const veil = await stage.locator(".backdrop-video").evaluate((video) =>
        getComputedStyle(video, "::after").content
      );
      assert.equal(veil, "none");
      await pause(id);
      await until("silence", async () => await peak() < 0.001);
      await api("POST", `/performances/${id}/resume`);
      await sounds();
    });
  }

  await t.step("the next song is loaded ahead, and again when the melody's volume changes", async () => {
    const songId = await party.songId("Kar");
    for (
      const change of [
        () => api("POST", "/queue", { songId }, token),
        () => api("PATCH", "/party", { melodyVolume: 0.1 }),
      ]
    ) await Promise.all([stage.waitForResponse(`**/songs/${songId}/audio`), change()]);
  });

  await t.step("a start that takes time says so", async () => {
    const answer = Promise.withResolvers<void>();
    await stage.route("**/api/performances", (route) => answer.promise.then(() => route.continue()));
    await stage.keyboard.press("Enter");
    await shows(".notice:has-text('Getting the music ready')");
    answer.resolve();
    await shows("[data-screen=countdown]:not(:has(.notice))");
  });
});
