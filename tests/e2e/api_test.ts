import assert from "node:assert/strict";
import { get } from "node:http";
import { dirname, join } from "node:path";
import { startHost, tempFolder } from "../support/host.ts";
import { joinPhone, shortSong } from "../support/party.ts";

Deno.test("the HTTP API", async (t) => {
  using temp = tempFolder();
  const { chart } = shortSong(temp.path, "Café song", 1);
  shortSong(temp.path, "Other song", 1);
  await using host = await startHost({ songs: [temp.path], flags: ["--code", "1234", "--name", "<b>Party"] });
  const outcome = async (method: string, path: string, body?: unknown, token?: string | null) => {
    const response = await host.request(method, `/api${path}`, body, token);
    return `${response.status} ${(await response.json()).error?.code ?? "ok"}`;
  };
  const [ada, ben] = await Promise.all(
    ["Ada", "Ben"].map(async (name) => (await host.api("POST", "/guests", { name, code: "1234" }, "none")).token),
  );
  const { total, songs: [song] } = await host.api("GET", "/songs?q=CAFE&offset=&limit=", undefined, ada);
  assert.deepEqual([total, song.title], [1, "Café song"]);

  await t.step("under a party code the catalogue answers no phone that has not given it", async () => {
    assert.equal(
      (await (await fetch(`http://127.0.0.1:${host.ports.catalogue}/getCatalogue`)).json()).error.code,
      "forbidden",
    );
  });

  await t.step("rights come from tokens, and not from calling on loopback", async () => {
    for (
      const path of [
        "/songs",
        `/songs/${song.id}/audio`,
        "/queue",
        "/performances",
        "/live",
        "/events?role=guest",
        "/mics/browser",
        "/mics/phone",
        "/me",
      ]
    ) {
      for (const token of [null, "wrong"]) {
        assert.equal(await outcome("GET", path, undefined, token), "401 unauthorized");
      }
    }
    assert.equal(await outcome("POST", "/performances", { songId: song.id }, ada), "403 forbidden");
    assert.equal(await outcome("PATCH", "/party", { difficulty: "easy" }, ada), "403 forbidden");
  });

  await t.step("the printed link sets a cookie, which other sites' pages cannot use", async () => {
    for (const path of ["/", "/?token=wrong"]) {
      const locked = await fetch(host.url + path);
      assert.equal(locked.status, 401);
      assert.ok(!(await locked.text()).includes(host.hostToken));
    }
    const link = await fetch(host.link("/stage"), { redirect: "manual" });
    await link.body?.cancel();
    assert.equal(link.headers.get("location"), "/stage");
    const cookie = link.headers.getSetCookie()[0].split(";")[0];
    assert.match(
      await (await fetch(`${host.url}/stage`, { headers: { cookie } })).text(),
      /<title>Stage · &lt;b>Party/,
    );
    for (const [origin, status] of [[host.url, 200], ["http://127.0.0.1:1", 403], ["null", 403]] as const) {
      const response = await fetch(`${host.url}/api/queue`, { headers: { cookie, origin } });
      await response.text();
      assert.equal(response.status, status);
    }
  });

  await t.step("a foreign Host header, or another site's request, is refused on both HTTP ports", async () => {
    await using _phone = await joinPhone(host, "1234");
    const status = (port: number, path: string, headers: Record<string, string>) =>
      new Promise((resolve) =>
        get(
          { host: "127.0.0.1", port, path, headers, agent: false },
          (response) => resolve(response.resume().statusCode),
        )
      );
    for (const [port, path] of [[host.ports.http, "/api/queue"], [host.ports.catalogue, "/getPlaylist"]] as const) {
      const tried = [{ host: `localhost:${port}` }, { host: "party.example" }, { origin: "https://party.example" }, {
        "sec-fetch-site": "cross-site",
      }];
      const statuses = await Promise.all(
        tried.map((headers) => status(port, path, { authorization: `Bearer ${ada}`, ...headers } as never)),
      );
      assert.deepEqual(statuses, [200, 403, 403, 403]);
    }
  });

  await t.step("pages come in the browser's language, under a strict content security policy", async () => {
    for (const [wanted, lang] of [["de-AT,en;q=0.8", "de"], ["pt,en;q=0.2,ja;q=0.5", "ja"], ["pt", "en"]]) {
      const response = await fetch(`${host.url}/join`, { headers: { "accept-language": wanted } });
      assert.match(await response.text(), new RegExp(`<html lang="${lang}"`));
      assert.match(response.headers.get("content-security-policy")!, /^default-src 'self';(?!.*unsafe)/);
    }
  });

  await t.step("guests withdraw only their own entries, and the catalogue shows the same queue", async () => {
    const { id } = await host.api("POST", "/queue", { songId: song.id }, ada);
    const catalogue = `http://127.0.0.1:${host.ports.catalogue}`;
    await (await fetch(`${catalogue}/addPlaylist`, { method: "POST", body: `[${song.id}]` })).text();
    const { entries } = await host.api("GET", "/queue", undefined, ben);
    assert.deepEqual(entries.map(({ singers }: never) => singers), [["Ada"], []]);
    assert.equal(await outcome("DELETE", `/queue/${id}`, undefined, ben), "403 forbidden");
    assert.equal(await outcome("DELETE", `/queue/${entries[1].id}`, undefined, ben), "403 forbidden");
    assert.equal(await outcome("DELETE", `/queue/${id}`, undefined, ada), "200 ok");
    assert.equal((await (await fetch(`${catalogue}/getPlaylist`)).json()).array.length, 1);
  });

  await t.step("media comes by id, whole or in ranges", async () => {
    const file = Deno.readFileSync(join(dirname(chart), "audio.wav"));
    const get = async (range: string) => {
      const headers = { authorization: `Bearer ${ada}`, range };
      const response = await fetch(`${host.url}/api/songs/${song.id}/audio`, { headers });
      return [response.status, response.headers.get("content-range"), await response.bytes()];
    };
    const size = file.length;
    assert.deepEqual(await get("nonsense"), [200, null, file]);
    assert.deepEqual(await get("bytes=10-19"), [206, `bytes 10-19/${size}`, file.slice(10, 20)]);
    assert.deepEqual(await get("bytes=100-"), [206, `bytes 100-${size - 1}/${size}`, file.slice(100)]);
    assert.deepEqual(await get("bytes=-5"), [206, `bytes ${size - 5}-${size - 1}/${size}`, file.slice(-5)]);
    assert.deepEqual(await get(`bytes=${size}-`), [416, `bytes */${size}`, new Uint8Array()]);
    const cover = await host.request("GET", `/api/songs/${song.id}/cover`);
    assert.equal(new TextDecoder().decode((await cover.bytes()).subarray(1, 4)), "PNG");
    assert.ok(!JSON.stringify(await host.api("GET", `/songs/${song.id}`)).includes(temp.path));
  });

  await t.step("it is served over HTTPS too, under the certificate that it keeps", async () => {
    const { cert } = JSON.parse(Deno.readTextFileSync(join(host.data, "certificate.json")));
    using client = Deno.createHttpClient({ caCerts: [cert] });
    const init = { client, headers: { authorization: `Bearer ${ada}` } };
    assert.equal((await (await fetch(`https://127.0.0.1:${host.ports.https}/api/songs`, init)).json()).total, 2);
  });

  await t.step("bad requests get an error that says what is wrong", async () => {
    assert.equal(await outcome("POST", "/guests", { name: " " }), "400 invalid");
    assert.equal(await outcome("POST", "/guests"), "400 invalid");
    assert.equal(await outcome("POST", "/guests", { name: "x".repeat(100_000) }), "413 too_large");
    assert.equal(await outcome("GET", "/songs?limit=-1"), "400 invalid");
    assert.equal(await outcome("POST", "/performances", {}), "400 invalid");
    assert.equal(await outcome("POST", "/performances", { songId: "none" }), "404 not_found");
    assert.equal(await outcome("POST", "/performances", { entryId: 99 }), "404 not_found");
    assert.equal(await outcome("POST", "/queue", { songId: "none" }), "404 not_found");
    assert.equal(await outcome("GET", "/performances/none"), "404 not_found");
    assert.equal(await outcome("GET", "/nothing"), "404 not_found");
  });

  await t.step("the party code cannot be guessed at speed", async () => {
    const outcomes = [];
    for (let i = 0; i < 11; i++) outcomes.push(await outcome("POST", "/guests", { name: "Cy", code: `000${i}` }, null));
    assert.deepEqual(outcomes.slice(-2), ["403 forbidden", "429 too_many"]);
  });
});
