import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeAudioFile } from "../../../engine/audio/decode.ts";
import { DescantError } from "../../../engine/errors.ts";
import { decodeBytes, signalToNoiseDb } from "./support.ts";

const fixture = (name: string) => Deno.readFileSync(new URL(`../../fixtures/audio/${name}`, import.meta.url));
const latin1 = (text: string) => Buffer.from(text, "latin1");

/** The mean of the fixtures' two channels. */
const sweep = (seconds: number) => 0.375 * Math.sin(2 * Math.PI * (300 * seconds + 800 * seconds ** 2));

function assertIsSweep(samples: Float32Array, lateSeconds = 0) {
  const db = signalToNoiseDb(samples, (i) => sweep(i / 16_000 - lateSeconds), 1500, 7000);
  // One sample early or late gives 11 dB.
  assert.ok(db > 20, `${db} dB`);
  assert.ok(samples.length >= 8000 && samples.length < 9500, `${samples.length} samples`);
}

function id3(content: Uint8Array) {
  const size = [21, 14, 7, 0].map((shift) => content.length >> shift & 0x7f);
  return Buffer.concat([latin1("ID3\x03\0\0"), Uint8Array.from(size), content]);
}

const FILES = [
  "sweep.mp3",
  "sweep.ogg",
  "sweep.opus",
  "sweep.flac",
  "flac.oga",
  "sweep.m4a",
  "itunes.m4a",
  "video.mp4",
];

for (const name of FILES) {
  Deno.test(`${name} decodes in step with what was encoded, whatever it is called`, async () => {
    assertIsSweep(await decodeBytes(fixture(name)));
  });

  Deno.test(`${name}, cut short, gives its beginning or an error of one line`, async () => {
    const bytes = fixture(name);
    const whole = await decodeBytes(bytes);
    for (const length of [5, 40, 200, bytes.length >> 1, bytes.length - 5]) {
      const part = await decodeBytes(bytes.subarray(0, length)).catch((error) => error);
      if (part instanceof DescantError) assert.match(part.message, /^Cannot read ".*take\.bin": it.*$/);
      else assert.deepEqual(part.subarray(0, part.length >> 1), whole.subarray(0, part.length >> 1));
    }
  });
}

Deno.test("an MP3 that does not state its delay keeps it, as in a browser", async () => {
  assertIsSweep(await decodeBytes(fixture("untagged.mp3")), 1105 / 22_050);
});

Deno.test("the delay that iTunes notes in an ID3 comment is taken off, unless the encoder left its own", async () => {
  const comment = "iTunSMPB\0\ufeff 00000000 00000451 00000000";
  for (const text of [latin1(comment), Buffer.from(comment, "utf16le")]) {
    assertIsSweep(await decodeBytes(Buffer.concat([id3(text), fixture("untagged.mp3")])));
  }
  const wrong = id3(latin1("iTunSMPB\0 00000000 00000840 00000000"));
  assertIsSweep(await decodeBytes(Buffer.concat([wrong, fixture("sweep.mp3")])));
});

Deno.test("junk before an MP3's first frame, or a WAV header, moves nothing", async () => {
  const mp3 = fixture("untagged.mp3");
  const wavHeader = latin1(`RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x55${"\0".repeat(15)}data\0\0\0\0`);
  for (const before of [new Uint8Array(3000), latin1("\xff\xfb\x90\0 not a frame"), wavHeader]) {
    assert.deepEqual(await decodeBytes(Buffer.concat([before, mp3])), await decodeBytes(mp3));
  }
});

Deno.test("ID3 and APE tags around a file change nothing", async () => {
  const ape = Buffer.concat([latin1("APETAGEX"), new Uint8Array(24)]);
  ape.writeUint32LE(ape.length, 12);
  const id3v1 = latin1("TAG".padEnd(128));
  for (const name of ["sweep.flac", "sweep.mp3"]) {
    const tagged = Buffer.concat([id3(new Uint8Array(200_000).fill(0xff)), fixture(name), ape, id3v1]);
    assert.deepEqual(await decodeBytes(tagged), await decodeBytes(fixture(name)));
  }
});

Deno.test("a FLAC that ends in silence keeps its last frame", async () => {
  assert.equal((await decodeBytes(fixture("silent_end.flac"))).length, 16_000);
});

Deno.test("an M4A starts where its edit list says, even within a frame", async () => {
  const bytes = Buffer.from(fixture("sweep.m4a"));
  bytes.writeInt32BE(1024 - 441, bytes.indexOf("elst") + 16);
  assertIsSweep(await decodeBytes(bytes), 0.01);
});

Deno.test("an Opus file's output gain is applied", async () => {
  const bytes = Buffer.from(fixture("sweep.opus"));
  bytes.writeInt16LE(Math.round(-6.02 * 256), bytes.indexOf("OpusHead") + 16);
  assertIsSweep((await decodeBytes(bytes)).map((sample) => sample * 2));
});

Deno.test("what is not audio is refused, with the file and the cause", async () => {
  const silentVideo = latin1(Buffer.from(fixture("video.mp4")).toString("latin1").replace("soun", "text"));
  const cases: [Uint8Array, RegExp][] = [
    [new Uint8Array(), /take\.bin": it is empty$/],
    [latin1("#TITLE:A chart\n".repeat(100)), /take\.bin": it is not WAV, MP3/],
    [Buffer.concat([latin1("RIFF\0\0\0\0AVI "), fixture("untagged.mp3")]), /it is not WAV, MP3/],
    [fixture("sweep.m4a").subarray(0, 2000), /index is missing/],
    [fixture("sweep.flac").fill(0, 3000, 3010), /it is damaged/],
    [silentVideo, /no sound track/],
  ];
  for (const [bytes, message] of cases) await assert.rejects(decodeBytes(bytes), { name: "DescantError", message });
  await assert.rejects(decodeAudioFile("no such.wav"), { message: /"no such.wav": there is no such file/ });
});

Deno.test("every format decodes in a worker, under the permissions of the app", async () => {
  const root = new URL("../../../", import.meta.url);
  const worker = `
    import { decodeAudioFile } from "${new URL("engine/audio/decode.ts", root)}";
    const all = await Promise.all(${
    JSON.stringify(FILES)
  }.map((name) => decodeAudioFile("tests/fixtures/audio/" + name)));
    self.postMessage(all.map((samples) => [...samples]));`;
  const script = await Deno.makeTempFile({ suffix: ".js" });
  try {
    await Deno.writeTextFile(
      script,
      `const worker = new Worker(URL.createObjectURL(new Blob([${
        JSON.stringify(worker)
      }], { type: "text/javascript" })), { type: "module" });
      worker.onmessage = ({ data }) => (console.log(JSON.stringify(data)), worker.terminate());`,
    );
    const args = ["run", "-q", "--config=deno.json", "-P=app", script];
    const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: root }).output();
    assert.equal(new TextDecoder().decode(stderr), "");
    const all = JSON.parse(new TextDecoder().decode(stdout));
    assert.equal(all.length, FILES.length);
    for (const samples of all) assertIsSweep(Float32Array.from(samples));
  } finally {
    await Deno.remove(script);
  }
});
