import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { teamScores } from "../../engine/party/teams.ts";
import { layoutFaults } from "../islands/stage/overflow.ts";
import { openParty, tone } from "../islands/stage/party.ts";
import { browserTest, seriousProblems } from "../support/browser.ts";
import { chart, NOTE_HZ } from "../support/console.ts";
import { until } from "../support/host.ts";
import { performanceWhen } from "../support/party.ts";

const LINES = Array.from({ length: 19 }, (_, index) => `Line ${index + 1}`);

const shows = (page: Page, selector: string) => page.locator(selector).first().waitFor();
const textOf = async (page: Page, selector: string) =>
  (await page.locator(selector).innerText()).replace(/[\u2068\u2069]/g, "").trim();

/** Runs in the stage: keeps the last gain that the volume was sent towards. */
function watchVolume() {
  const { setTargetAtTime } = AudioParam.prototype;
  AudioParam.prototype.setTargetAtTime = function (...args) {
    document.documentElement.dataset.gain = String(args[0]);
    return setTargetAtTime.apply(this, args);
  };
}

browserTest("a TV is paired, and holds a party with a stage's rights", async (t) => {
  const files = {
    "long.txt": chart("Long Day", LINES),
    "short.txt": chart("Short", LINES.slice(0, 1)).replace("#BPM", "#END:2400\n#BPM"),
  };
  await using party = await openParty({ files, autoplay: true, seconds: 40, flags: ["--code", "4821"] });
  const { api } = party.host;
  const [songId, shortId] = [await party.songId("Long Day"), await party.songId("Short")];
  const tv = await party.openTv({ reducedMotion: "reduce" }, (page) => page.addInitScript(watchVolume));
  const code = () => until("a code", () => tv.locator(".pair-code").getAttribute("data-code"));
  async function isSound() {
    assert.deepEqual([...await tv.evaluate(layoutFaults), ...await seriousProblems(tv)], []);
  }
  async function end(id: string) {
    await api("POST", `/performances/${id}/stop`);
    await shows(tv, "[data-revealed=true]");
  }

  await t.step("an expired code is renewed, and an approved one opens the stage", async () => {
    await code();
    await isSound();
    const renewal = tv.waitForResponse("**/api/pairings");
    await tv.route("**/claim", (route) => route.continue({ postData: { secret: "expired" } }), { times: 1 });
    const renewed = (await (await renewal).json()).code;
    await shows(tv, `[data-code="${renewed}"]`);
    await api("POST", "/pairings/approve", { code: renewed });
    await shows(tv, "[data-screen=lobby] .qr-code");
    assert.match(await textOf(tv, ".join"), /\/join[^]*4821/);
    await isSound();
  });

  await t.step("the volume follows the host's, on a curve", async () => {
    await api("PATCH", "/party", { volume: 0.5 });
    await shows(tv, "html[data-gain='0.25'] .stage");
  });

  await t.step("the next singer is held, then called, and sings unscored", async () => {
    const { token } = await api("POST", "/guests", { name: "<b>Ada</b>", code: "4821" });
    await api("POST", "/queue", { songId }, token);
    await shows(tv, ".up-next :text('Waiting for the host')");
    assert.equal(await textOf(tv, ".on-the-mic li"), "<b>Ada</b>");
    await api("PATCH", "/party", { held: false, callSeconds: 100 });
    await shows(tv, "[data-screen=call]");
    assert.equal(await textOf(tv, ".mic-advice"), "<b>Ada</b>, switch on your phone’s microphone");
    await until("the count to fall", async () => /^[1-9]\d$/.test(await textOf(tv, ".count")));
    await tv.keyboard.press("Enter");
    await shows(tv, "[data-screen=song] .lane-name");
    await api("PATCH", "/party", { held: true });
    assert.equal(await tv.locator(".score-value").count(), 0);
    await end((await api("GET", "/performances")).performances[0].id);
    assert.equal(await textOf(tv, "h1"), "Take a bow, <b>Ada</b>!");
    assert.equal(await tv.locator(".result-total").count(), 0);
  });

  const phone = await party.addPhone("4821");
  const inTune = tone(NOTE_HZ, 20, 0.25), outOfTune = tone(NOTE_HZ * 1.4, 20, 0.25);
  const halfInTune = inTune.map((sample, at) => at % 16_000 < 8000 ? sample : outOfTune[at]);
  const sing = (take: Int16Array) => void phone.songStarted().then(() => phone.sing(take)).catch(() => {});

  await t.step("a better score than the song's best is celebrated", async () => {
    const totals: number[] = [];
    for (const [take, said] of [[halfInTune, "first high score"], [inTune, "New high score!"]] as const) {
      sing(take);
      const { id } = await api("POST", "/performances", { songId: shortId });
      const { singers: [{ total }] } = await performanceWhen(party.host, id, "finished");
      assert.ok(total > (totals.at(-1) ?? 0), `The phone scored ${[...totals, total]}`);
      totals.push(total);
      await shows(tv, `.record:has-text('${said}')`);
      await phone.songEnded();
    }
    assert.equal(await textOf(tv, ".record"), `New high score! Phone 1 beats ${totals[0]}`);
    await isSound();
  });

  await party.addPhone("4821");
  await party.addPhone("4821");

  await t.step("teams have totals, live and in the results", async () => {
    sing(inTune);
    const { id } = await api("POST", "/performances", { songId, mode: "teams" });
    await until("a team's points", async () => Number(await textOf(tv, ".team-totals li:first-child .score-value")));
    await end(id);
    const totals = teamScores((await api("GET", `/performances/${id}`)).singers).map(({ total }) => String(total));
    assert.deepEqual(await tv.locator(".team-card .result-total").allInnerTexts(), totals);
    assert.equal(await textOf(tv, "h1"), "Team 1 was ahead");
  });

  await t.step("a passed microphone has one lane, and names who sings and who is next", async () => {
    const { id } = await api("POST", "/performances", { songId, mode: "pass" });
    await shows(tv, "[data-screen=song] .turn-current:has-text('Phone 2')");
    await api("POST", `/performances/${id}/pause`);
    await shows(tv, ":text('Paused')");
    const line = LINES.indexOf(await textOf(tv, ".lyric-current"));
    assert.deepEqual(
      await tv.locator(".turn bdi").allInnerTexts(),
      [line, line + 1].map((at) => `Phone ${at % 3 + 1}`),
    );
    assert.equal(await tv.locator(".lane").count(), 1);
    await end(id);
  });

  await t.step("a medley announces its part, in German too", async () => {
    const medley = await api("POST", "/medleys", { songIds: [shortId, songId] });
    const german = await party.openStage({ locale: "de" });
    const { id } = await api("POST", "/performances", { songId: medley.id });
    await shows(german, ".countdown :text('Gleich geht’s los · Medley')");
    await shows(tv, ".part-announcement:has-text('Medley 1/2'):has-text('Short')");
    await isSound();
    await end(id);
    await shows(german, ":text('Vor dem Ende gestoppt')");
  });

  await t.step("unpaired, it shows a code again", async () => {
    await api("DELETE", "/pairings");
    assert.match(await code(), /^\d{4}$/);
  });

  await t.step("so it does if it was not connected to be told", async () => {
    await tv.routeWebSocket(/live/, (socket) => socket.close());
    await api("POST", "/pairings/approve", { code: await code() });
    await shows(tv, ":text('Descant is not answering')");
    await api("DELETE", "/pairings");
    assert.match(await code(), /^\d{4}$/);
  });
});
