import assert from "node:assert/strict";
import { scheduleAudio } from "../../../../engine/mics/singstar/audio_schedule.ts";
import { reachesMany } from "../../../../engine/mics/singstar/host_address.ts";
import { SingStarPhone } from "../../../../engine/mics/singstar/phone.ts";
import { ramp, rawSocket, startService, until } from "./loopback.ts";

Deno.test("faults come at the asked rates, and the same again for a seed", () => {
  const faults = { loss: 0.1, duplication: 0.2, jitterMs: 60, seed: 5 };
  const departures = scheduleAudio(10_000, faults);
  const distinct = new Set(departures.map(({ counter }) => counter)).size;
  assert.ok(Math.abs(distinct - 9000) < 150 && Math.abs(departures.length - distinct - 1800) < 150);
  assert.ok(departures.every(({ counter, atMs }) => atMs >= (counter + 1) * 25 && atMs < (counter + 1) * 25 + 60));
  assert.deepEqual(scheduleAudio(10_000, faults), departures);
  assert.notDeepEqual(scheduleAudio(100, { ...faults, seed: 6 }), scheduleAudio(100, faults));
});

Deno.test("several phones sing at once over a bad network, and the host hears just what each delivered", async () => {
  await using host = await startService({ code: "0427" });
  const take = ramp(16_123);
  const phones = [];
  for (let slot = 0; slot < 3; slot++) {
    phones.push(await SingStarPhone.connect({ ...host.address, code: "0427" }));
    assert.equal(await phones[slot].takeSlot(), slot);
  }
  host.service.setPerforming(true);
  const sung = await Promise.all(phones.map(async (phone, seed) => {
    await phone.songStarted();
    const sung = await phone.sing(take, { leadMs: 110, loss: 0.15, duplication: 0.15, jitterMs: 80, seed });
    await phone.close();
    return sung;
  }));
  await until(() => host.sink.gone.length === 3);
  sung.forEach(({ sent, lost, delivered }, slot) => {
    const { id } = host.sink.mics[slot];
    assert.ok(lost > 0 && lost + new Set(sent).size === 45);
    assert.ok(delivered.includes(0) && delivered.every((sample, i) => sample === 0 || sample === take[i]));
    assert.equal(host.sink.chunks.filter(({ micId }) => micId === id).length, sent.length);
    assert.deepEqual(host.sink.laidOut(id, 1760 + take.length).slice(1760), delivered);
  });
});

Deno.test("singing ends with the song, and fails if the host closes", async () => {
  await using host = await startService();
  const phone = await SingStarPhone.connect(host.address);
  await phone.takeSlot();
  host.service.setPerforming(true);
  await phone.songStarted();
  const singing = phone.sing(ramp(16_000 * 60), { leadMs: -25 });
  await until(() => host.sink.chunks.length);
  assert.equal(host.sink.chunks[0].samples[0], 401, "a negative lead skips the take's beginning");
  host.service.setPerforming(false);
  const { sent, lost } = await singing;
  assert.ok(sent.length < 2000 && lost === 0);
  await Promise.all([assert.rejects(phone.songStarted(), /has closed/), host.service.close()]);
  await phone.close();
});

Deno.test("a phone retries three times before it says that no host answers", async () => {
  await using silent = rawSocket();
  const message = `No host answers at 127.0.0.1 (UDP port ${silent.port})`;
  await assert.rejects(SingStarPhone.connect({ host: "127.0.0.1", port: silent.port }), { message });
  await until(() => silent.got.length === 5);
  assert.deepEqual(silent.got.map((bytes) => bytes[7]), [0, 0, 0, 0, 1]);
});

Deno.test("broadcast and multicast addresses are told from a host's", () => {
  const networks = [{ address: "192.0.2.9", netmask: "255.255.254.0" }, {
    address: "10.0.0.1",
    netmask: "255.255.255.255",
  }];
  for (const many of ["255.255.255.255", "192.0.3.255", "224.0.0.1", "ff02::1"]) assert.ok(reachesMany(many, networks));
  for (const one of ["192.0.2.255", "10.0.0.1", "127.0.0.1", "::1"]) assert.ok(!reachesMany(one, networks), one);
});
