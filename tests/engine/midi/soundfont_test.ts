import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { BasicSoundBank } from "spessasynth_core";
import { SoundfontStore } from "../../../engine/midi/soundfont.ts";

const FONT = new Uint8Array(BasicSoundBank.getSampleSoundBankFile());
const pinned = { bytes: FONT.length, sha256: createHash("sha256").update(FONT).digest("hex") };

async function setUp(...answers: Response[]) {
  const folder = await Deno.makeTempDir();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => answers.shift()!);
  const store = new SoundfontStore({ folder, given: null, url: `http://127.0.0.1:${server.addr.port}/`, pinned });
  return {
    folder,
    store,
    answers,
    async [Symbol.asyncDispose]() {
      await server.shutdown();
      await Deno.remove(folder, { recursive: true });
    },
  };
}

Deno.test("the font is fetched only when asked for, once, and is there at the next start", async () => {
  await using t = await setUp(new Response(FONT));
  assert.deepEqual([t.store.path(), t.store.status().state, t.answers.length], [null, "absent", 1]);
  await Promise.all([t.store.download(), t.store.download()]);
  await t.store.download();
  const later = new SoundfontStore({ folder: t.folder, given: null });
  assert.equal(later.status().state, "installed");
  assert.deepEqual(await Deno.readFile(later.path()!), FONT);
  const own = new SoundfontStore({ folder: t.folder, given: "gone.sf2" });
  assert.deepEqual([own.path(), own.status().state], ["gone.sf2", "given"]);
  assert.match(own.status().problem!, /no such file/);
});

Deno.test("a wrong answer installs nothing, and can be tried again", async () => {
  const wrong = [FONT.with(50, FONT[50] ^ 1), FONT.slice(1), new Uint8Array(FONT.length + 1)];
  await using t = await setUp(
    new Response("", { status: 404 }),
    ...wrong.map((b) => new Response(b)),
    new Response(FONT),
  );
  for (const cause of [/status 404/, ...wrong.map(() => /not the expected file/)]) {
    await assert.rejects(t.store.download(), cause);
    assert.deepEqual([t.store.status().state, [...Deno.readDirSync(t.folder)]], ["failed", []]);
    assert.match(t.store.status().problem!, cause);
  }
  await t.store.download();
  assert.equal(t.store.status().state, "installed");
});

Deno.test("progress is told, and closing cancels", async () => {
  const stalled = new ReadableStream({ start: (controller) => controller.enqueue(FONT.slice(0, FONT.length / 2)) });
  await using t = await setUp(new Response(stalled));
  const stopped = assert.rejects(t.store.download(), /Descant is stopping/);
  for (let tries = 0; !t.store.status().progress && tries < 1000; tries++) {
    await new Promise((go) => setTimeout(go, 10));
  }
  assert.deepEqual([t.store.status().state, t.store.status().progress], ["downloading", 0.5]);
  await t.store.close();
  await stopped;
  assert.deepEqual([...Deno.readDirSync(t.folder)], []);
});
