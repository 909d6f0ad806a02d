import assert from "node:assert/strict";
import { Cast, type CastMic } from "../../../engine/party/cast.ts";
import type { Lineup } from "../../../engine/party/lineup.ts";
import { chartOf, tune } from "../../support/singing.ts";

const solo = chartOf(tune("a", 5)).voices, duet = chartOf(tune("a", 2), tune("b", 2)).voices;
const mic = (id: string, kind: CastMic["kind"], guestId: string | null = null, deviceKey = id) => ({
  id,
  kind,
  guestId,
  deviceKey,
});
const usb = mic("usb", "browser"),
  app = mic("app", "singstar"),
  adas = mic("ada's", "phone", "ada"),
  bens = mic("ben's", "phone", "ben");
const guests = (...ids: string[]) => ids.map((guestId) => ({ guestId }));
const micsOf = ({ roles }: Cast) => roles.map(({ mic }) => mic?.id);
const cast = (lineup: Lineup, mics: CastMic[], voices = solo) => new Cast(lineup, voices, mics, true);

Deno.test("a song started by its id is sung by every microphone; one queued for nobody leaves guests' phones out", () => {
  assert.deepEqual(micsOf(new Cast({ seats: [] }, solo, [usb, adas, app], false)), ["usb", "ada's", "app"]);
  assert.deepEqual(micsOf(cast({ seats: [] }, [usb, adas, app])), ["usb", "app"]);
  assert.deepEqual(micsOf(cast({ mode: "everybody", seats: guests("ben") }, [usb, adas, bens])), [
    "ben's",
    "ada's",
    "usb",
  ]);
});

Deno.test("a guest sings on their phone, else on what they hold, else on a spare one, else without", () => {
  const held = [mic("held by ada", "singstar", "ada"), mic("held by cy", "singstar", "cy")];
  const made = cast({ seats: guests("di", "ada", "cy", "ed", "flo") }, [app, usb, ...held, bens, adas]);
  assert.deepEqual(micsOf(made), ["usb", "ada's", "held by cy", "app", undefined]);
  assert.deepEqual(made.join(mic("ed's", "phone", "ed")).map(({ index }) => index), [3]);
  assert.deepEqual(made.join(mic("flo's", "phone", "flo")).map(({ index }) => index), [4]);
  assert.deepEqual(made.join(bens), []);
});

Deno.test("a device that comes back on another connection keeps its singer", () => {
  const made = cast({ seats: [] }, [mic("port 1", "singstar", null, "phone")]);
  made.leave("port 1");
  made.join(mic("port 2", "singstar", null, "phone"));
  made.join(mic("port 3", "singstar", null, "phone"));
  assert.deepEqual([micsOf(made), made.mode], [["port 2", "port 3"], "versus"]);
});

Deno.test("voices and teams are as assigned, or dealt in turn", () => {
  const parts = (lineup: Lineup) =>
    cast(lineup, [], duet).roles.map(({ voice, team }) => `${voice}${team ?? ""}`).join(" ");
  assert.equal(parts({ seats: guests("a", "b", "c") }), "0 1 0");
  assert.equal(parts({ seats: [{ guestId: "a", voice: 1 }, { guestId: "b" }] }), "1 0");
  assert.equal(parts({ mode: "versus", seats: [{ guestId: "a", voice: 1 }, { guestId: "b" }] }), "1 1");
  assert.equal(parts({ mode: "teams", seats: [...guests("a", "b"), { name: "c", team: 1 }] }), "00 11 01");
});

Deno.test("passing the microphone deals out the lines, and those without one share the first", () => {
  const made = cast({ mode: "pass", seats: [{ name: "Di" }, ...guests("ada", "cy")] }, [adas]);
  assert.deepEqual([made.turns, micsOf(made)], [[0, 1, 2, 0, 1], ["ada's", "ada's", "ada's"]]);
});
