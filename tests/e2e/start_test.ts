import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { makeCertificate } from "../../engine/net/make_certificate.ts";
import { runCli, spawnCli, startHost, tempFolder, until } from "../support/host.ts";
import { performanceWhen, shortSong, startFirstSong } from "../support/party.ts";

const FREE_PORTS = Object.fromEntries(
  ["PORT", "HTTPS_PORT", "DISCOVERY_PORT", "MIC_PORT", "CATALOGUE_PORT"].map((name) => [`DESCANT_${name}`, "0"]),
);

Deno.test({
  name: "with no flags it serves the demo songs from the user's data folder, prints its links and opens the console",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using home = tempFolder();
    const opened = join(home.path, "opened");
    Deno.writeTextFileSync(join(home.path, "xdg-open"), `#!/bin/sh\necho "$1" > "${opened}"\n`, { mode: 0o755 });
    const env = { XDG_DATA_HOME: home.path, PATH: `${home.path}:${Deno.env.get("PATH")}`, DESCANT_BIND: "127.0.0.1" };
    const child = spawnCli(["start"], { ...env, ...FREE_PORTS });
    await child.stdin.close();
    const output = child.output();
    let link = "";
    try {
      link = await until("the browser", () => existsSync(opened) && Deno.readTextFileSync(opened).trim());
      const headers = { authorization: `Bearer ${new URL(link).searchParams.get("token")}` };
      const { songs } = await (await fetch(new URL("/api/songs", link), { headers })).json();
      assert.ok(songs.length >= 3 && songs.some(({ duet }: { duet: boolean }) => duet));
    } finally {
      child.kill("SIGINT");
    }
    const { code, stdout } = await output;
    assert.equal(code, 0);
    assert.ok(new TextDecoder().decode(stdout).includes(`Console   ${link}`));
    assert.ok(existsSync(join(home.path, "descant", "descant.db")));
  },
});

Deno.test("ports and folders that are in use", async (t) => {
  using temp = tempFolder();
  const songs = join(temp.path, "songs");
  shortSong(songs, "Ports", 1);
  await using host = await startHost({ songs: [songs] });
  const start = (...flags: string[]) => runCli(["start", "--sidecar", "--bind", "127.0.0.1", ...flags], FREE_PORTS);

  await t.step("the main port stops a second host before it touches anything", async () => {
    const data = join(temp.path, "untouched");
    const { code, stdout, stderr } = await start("--port", `${host.ports.http}`, "--data", data);
    assert.deepEqual([code, stdout, existsSync(data)], [1, "", false]);
    assert.match(stderr, new RegExp(`^Port ${host.ports.http} .* in use; move it with --port\n$`));
  });

  await t.step("so does the data folder", async () => {
    const { code, stderr } = await start("--data", host.data);
    assert.equal(code, 1);
    assert.match(stderr, /^Another Descant is using .*--data\n$/);
  });

  await t.step("without the SingStar ports the rest runs", async () => {
    const taken = ["discovery", "mic", "catalogue"];
    await using second = await startHost({
      songs: [songs],
      flags: taken.flatMap((name) => [`--${name}-port`, `${host.ports[name]}`]),
    });
    assert.deepEqual(taken.map((name) => second.ports[name]), [null, null, null]);
    await performanceWhen(second, (await startFirstSong(second)).id, "countdown");
    const { code, stderr } = await second.stop("SIGTERM");
    assert.equal(code, 0);
    for (const name of taken) assert.match(stderr, new RegExp(`Port ${host.ports[name]} .*--${name}-port`));
  });

  await t.step("--cert and --key serve a given certificate, and a key that is not its own is refused", async () => {
    const [real, other] = [await makeCertificate(["127.0.0.1"]), await makeCertificate([])];
    const file = (
      name: string,
      text: string,
    ) => (Deno.writeTextFileSync(join(temp.path, name), text), join(temp.path, name));
    const cert = ["--cert", file("cert.pem", real.cert)];
    await using second = await startHost({ songs: [songs], flags: [...cert, "--key", file("key.pem", real.key)] });
    using client = Deno.createHttpClient({ caCerts: [real.cert] });
    assert.equal(
      (await (await fetch(`https://127.0.0.1:${second.ports.https}/api/welcome`, { client } as never)).json()).name,
      "Descant",
    );
    assert.equal((await second.api("GET", "/party")).joinUrl, `https://localhost:${second.ports.https}/join`);
    const { code, stderr } = await start(
      ...cert,
      "--key",
      file("other.pem", other.key),
      "--data",
      join(temp.path, "data"),
    );
    assert.deepEqual([code, /other\.pem.*not that of/.test(stderr)], [1, true]);
  });

  await t.step("wrong flags are wrong usage, and a missing folder is named", async () => {
    for (const flags of [["--code", "12"], ["--port", "x"], ["--prot", "1"], ["extra"]]) {
      assert.equal((await start(...flags)).code, 2, flags.join(" "));
    }
    const { code, stderr } = await start("--songs", join(temp.path, "nowhere"), "--data", join(temp.path, "data"));
    assert.deepEqual([code, /^.*nowhere.*\n$/.test(stderr)], [1, true]);
  });
});
