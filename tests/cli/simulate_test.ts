import assert from "node:assert/strict";
import { join } from "node:path";
import { encodeWav } from "../../engine/audio/wav_writer.ts";
import { ramp, startService, until } from "../engine/mics/singstar/loopback.ts";
import { spawnCli, tempFolder } from "../support/host.ts";

const TAKE = ramp(4000);

/** Runs the real command under its real permissions, in a folder that holds take.wav. */
async function simulate(port: number, args: string[], onProgress = (_: string) => {}) {
  using folder = tempFolder();
  await Deno.writeFile(join(folder.path, "take.wav"), encodeWav(TAKE, { sampleRate: 16_000, channels: 1 }));
  const child = spawnCli(["simulate", "--mic-port", String(port), ...args], { INIT_CWD: folder.path });
  await Promise.all([child.stdin.close(), child.stdout.cancel()]);
  let stderr = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) onProgress(stderr += text);
  const { code } = await child.status;
  return { code, stderr };
}

Deno.test("simulate waits for a song, sings the countdown's silence and the take, and ends with the song", async () => {
  await using host = await startService({ code: "0427" });
  const running = simulate(host.address.port, ["take.wav", "--code", "0427"], (said) => {
    if (said.endsWith("Waiting for a song to start.\n")) host.service.setPerforming(true);
  });
  await until(() => host.sink.chunks.length === 170);
  host.service.setPerforming(false);
  const { code, stderr } = await running;
  assert.equal(code, 0, stderr);
  assert.match(stderr, /Connected as Phone 1[^]*Singing: 0:00[^]*Sent 170 audio packets, and lost 0/);
  assert.deepEqual(
    host.sink.laidOut(host.sink.mics[0].id, 68_000),
    Int16Array.from([...Array(64_000).fill(0), ...TAKE]),
  );
  await until(() => host.sink.gone.length);
});

Deno.test("simulate lets a song that is under way go by", async () => {
  await using host = await startService();
  host.service.setPerforming(true);
  const running = simulate(host.address.port, ["take.wav", "--lead-ms", "0"], (said) => {
    if (!said.endsWith("waiting for the next.\n")) return;
    host.service.setPerforming(false);
    host.service.setPerforming(true);
  });
  await until(() => host.sink.chunks.length === 10);
  host.service.setPerforming(false);
  assert.equal((await running).code, 0);
  assert.deepEqual(host.sink.laidOut(host.sink.mics[0].id, 4000), TAKE);
});

Deno.test("simulate names what is wrong, in one line", async () => {
  await using host = await startService({ code: "0427" });
  const cases: [string[], number, RegExp][] = [
    [["take.wav"], 1, /asks for its code.*--code/],
    [["take.wav", "--code", "1111"], 1, /refused the code "1111"/],
    [["missing.wav"], 1, /missing\.wav/],
    [["take.wav", "--loss", "101"], 2, /--loss takes a number from 0 to 100/],
  ];
  for (const [args, status, message] of cases) {
    const { code, stderr } = await simulate(host.address.port, args);
    assert.match(stderr, message);
    assert.deepEqual([code, stderr.trim().split("\n").length], [status, 1]);
  }
  assert.deepEqual(host.sink.mics, []);
});
