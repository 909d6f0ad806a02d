import assert from "node:assert/strict";
import { join } from "node:path";
import { decodeAudioFile } from "../../../engine/audio/decode.ts";
import { toInt16 } from "../../../engine/audio/units.ts";
import { RecordingWriter } from "../../../engine/store/recording_writer.ts";
import { tempFolder } from "../../support/host.ts";

Deno.test("a recording is a whole WAV while it is written, and takes late audio in its place", async () => {
  using folder = tempFolder();
  const path = join(folder.path, "new", "0.wav");
  const samples = Int16Array.from({ length: 20_000 }, (_, i) => i);
  const writer = new RecordingWriter(path, assert.fail);
  writer.append(samples);
  assert.deepEqual(toInt16(await decodeAudioFile(path)), samples.slice(0, 16_000));

  for (const position of [100, 19_000]) {
    writer.patch(position, Int16Array.of(-1, -2));
    samples.set([-1, -2], position);
  }
  writer.close();
  assert.deepEqual(toInt16(await decodeAudioFile(path)), samples);
});

Deno.test("a recording that cannot be written says so once, and throws nothing", () => {
  using folder = tempFolder();
  Deno.writeTextFileSync(join(folder.path, "file"), "");
  const failures: string[] = [];
  const writer = new RecordingWriter(join(folder.path, "file", "0.wav"), (message) => failures.push(message));
  writer.append(new Int16Array(20_000));
  writer.close();
  assert.equal(failures.length, 1);
  assert.match(failures[0], /0\.wav/);
});
