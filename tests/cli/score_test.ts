import assert from "node:assert/strict";
import { join } from "node:path";
import { runCli, tempFolder } from "../support/host.ts";
import { acrossRoom, atLevel, band, pickUp, sum } from "../support/room.ts";
import { sing, tune, writeSong, writeWav } from "../support/singing.ts";

Deno.test("score and pitch", async (t) => {
  using temp = tempFolder();
  const lines = tune("cli", 4), lengthMs = lines.flat().at(-1)!.endMs + 500;
  const music = band("cli", lengthMs, lines.flat()), leak = atLevel(acrossRoom(music, "room"), -26);
  writeSong(join(temp.path, "song"), "Song", lines, music);
  writeWav(join(temp.path, "ada.wav"), pickUp(sum(leak, atLevel(sing(lines.flat(), { person: "Ada" }), -26)), 180));
  writeWav(join(temp.path, "idle.wav"), pickUp(leak, 60));
  const cli = (line: string) => runCli(line.split(" "), { INIT_CWD: temp.path });

  await t.step("score measures each take's delay against the chart's audio", async () => {
    const { singers } = JSON.parse((await cli("score song/song.txt ada.wav idle.wav --json")).stdout);
    assert.deepEqual(singers.map(({ total, delayMs }: never) => [Math.round(total / 500) * 500, delayMs]), [[
      10_000,
      180,
    ], [0, 60]]);
    assert.match(
      (await cli("score song/song.txt ada.wav --delay-ms 170 --detector pitchfinder")).stdout,
      /^ada.wav: \d+ .*Pitch \d+%.*170 ms, as given\n$/s,
    );
  });

  await t.step("pitch prints a row every 10 ms, with the backing taken out if it is named", async () => {
    const voiced = async (line: string) => {
      const [header, ...rows] = (await cli(line)).stdout.trim().split("\n");
      assert.deepEqual([header, rows.length, rows[123].split(",")[0]], [
        "time,hz,confidence",
        (lengthMs + 60) / 10,
        "1.23",
      ]);
      return rows.filter((row) => row.split(",")[1] !== "0").length;
    };
    const [heard, left] = [await voiced("pitch idle.wav"), await voiced("pitch idle.wav --backing song/audio.wav")];
    assert.ok(left < heard / 10, `${left} of ${heard}`);
  });

  await t.step("audio that will not decode is scored without, and it says so", async () => {
    Deno.writeTextFileSync(join(temp.path, "song", "audio.wav"), "not audio");
    const { code, stdout, stderr } = await cli("score song/song.txt ada.wav --json");
    assert.deepEqual([code, JSON.parse(stdout).notices], [0, [stderr.trim()]]);
    assert.match(stderr, /without removing the music.*audio\.wav/);
  });

  await t.step("failures name the file, and wrong usage is told apart", async () => {
    const missing = await cli("score song/song.txt gone.wav");
    assert.deepEqual([missing.code, missing.stdout, /^Cannot read ".*gone\.wav": .*\n$/.test(missing.stderr)], [
      1,
      "",
      true,
    ]);
    assert.match((await cli("score a b --delay-ms -50")).stderr, /from 0 to 800, not "-50"/);
    for (const line of ["score song/song.txt", "score a b --difficulty wild", "pitch a --detector ear", "scroe"]) {
      assert.equal((await cli(line)).code, 2, line);
    }
  });
});
