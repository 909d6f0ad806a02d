import assert from "node:assert/strict";
import { join } from "node:path";
import { installDemoSongs } from "../../../engine/demo/install.ts";
import { DEMO_SONGS } from "../../../engine/demo/songs.ts";
import { WAV_HEADER_BYTES } from "../../../engine/audio/wav_writer.ts";
import { loadSong } from "../../../engine/library/load_song.ts";
import { sungSpan } from "../../../engine/song/song.ts";
import { readPng } from "../art/support.ts";

Deno.test("installing the demo songs", async (t) => {
  const root = await Deno.makeTempDir(), folder = join(root, "demo songs");
  const fileOf = (index: number, name: string) =>
    join(folder, `${DEMO_SONGS[index].artist} - ${DEMO_SONGS[index].title}`, name);
  const writtenAt = () => DEMO_SONGS.map((_, i) => Deno.statSync(fileOf(i, "audio.wav")).mtime!.getTime());
  try {
    await installDemoSongs(folder);

    await t.step("gives whole songs, with clean sound and a cover", async () => {
      for (const index of DEMO_SONGS.keys()) {
        const song = await loadSong(fileOf(index, "song.txt")), { media, title, warnings } = song;
        const lengthMs = sungSpan(song)!.endMs;
        assert.deepEqual(warnings, []);
        assert.ok(readPng(Deno.readFileSync(media.cover!)).size >= 512);
        const wav = Deno.readFileSync(media.audio!), samples = new Int16Array(wav.buffer, WAV_HEADER_BYTES);
        const seconds = samples.byteLength / new DataView(wav.buffer).getUint32(28, true);
        assert.ok(seconds > 45 && seconds < 80 && seconds > lengthMs / 1000 + 2, `${title}: ${seconds} s`);
        let peak = 0, power = 0;
        for (const sample of samples) {
          peak = Math.max(peak, Math.abs(sample));
          power += (sample / 32_768) ** 2 / samples.length;
        }
        assert.ok(peak < 0.8 * 32_768, `${title} peaks at ${peak}`);
        assert.ok(Math.abs(10 * Math.log10(power) + 18) < 1.5, `${title} has a power of ${power}`);
        assert.ok([...samples.subarray(0, 200), ...samples.subarray(-200)].every((sample) => Math.abs(sample) < 2));
      }
    });

    await t.step("again, writes nothing", async () => {
      const before = writtenAt();
      await installDemoSongs(folder);
      assert.deepEqual(writtenAt(), before);
    });

    await t.step("makes again only what is incomplete or out of date, and keeps the user's files", async () => {
      const before = writtenAt(), cover = Deno.readFileSync(fileOf(1, "cover.png"));
      Deno.removeSync(fileOf(1, "cover.png"));
      Deno.writeTextFileSync(fileOf(2, ".version"), "0");
      Deno.writeTextFileSync(fileOf(2, "mine.mp4"), "");
      await installDemoSongs(folder);
      assert.deepEqual(writtenAt().map((time, i) => time > before[i]), DEMO_SONGS.map((_, i) => i === 1 || i === 2));
      assert.deepEqual(Deno.readFileSync(fileOf(1, "cover.png")), cover);
      const names = [...Deno.readDirSync(fileOf(2, ""))].map(({ name }) => name);
      assert.deepEqual(names.sort(), [".version", "audio.wav", "cover.png", "mine.mp4", "song.txt"]);
    });

    await t.step("says which folder it cannot make", async () => {
      await assert.rejects(installDemoSongs(fileOf(0, "song.txt")), { name: "DescantError", message: /song\.txt/ });
    });
  } finally {
    await Deno.remove(root, { recursive: true });
  }
});
