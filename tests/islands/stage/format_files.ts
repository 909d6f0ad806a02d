/** A small song of each kind that the stage shows in a way of its own. */

import { encodeWav } from "../../../engine/audio/wav_writer.ts";
import { bytes, fixture, zip } from "../../engine/library/media_files.ts";
import { band, cue, lyric, melody, midiFile, SYLLABLES, text, TIMES, track, words } from "../../support/midi.ts";
import { tone } from "./party.ts";

const wav = (seconds: number) => encodeWav(tone(220, seconds, 0.2), { sampleRate: 16_000, channels: 1 });
const repeated = (part: Uint8Array, times: number) => bytes(...Array(times).fill(part));

export const GRAPHICS_S = 30;
export const TILES_A_SECOND = 4;

/** On blue, a white tile is added four times a second, in rows from the picture's top left. So it tells the time. */
function graphics() {
  const file = new Uint8Array(GRAPHICS_S * 7200);
  const put = (packet: number, instruction: number, data: number[]) =>
    file.set([9, instruction, 0, 0, ...data], packet * 24);
  put(0, 30, [0, 8, 63, 63]);
  put(1, 1, [0, 0]);
  // Blue is called transparent, and the screen is scrolled by a dot with no border set: discs do both.
  put(2, 28, [0]);
  put(3, 20, [0, 0, 1]);
  for (let tile = 0; tile < GRAPHICS_S * TILES_A_SECOND - 1; tile++) {
    put((tile + 1) * 300 / TILES_A_SECOND, 6, [0, 1, 2 + Math.floor(tile / 48), 1 + tile % 48, ...Array(12).fill(63)]);
  }
  return file;
}

/** With an empty box on its end, as big as a real karaoke video. */
function padded(video: Uint8Array, size: number) {
  const file = new Uint8Array(video.length + size);
  file.set(video);
  new DataView(file.buffer).setUint32(video.length, size);
  file.set(bytes("free"), video.length + 4);
  return file;
}

export const VERSES = Array.from({ length: 30 }, (_, index) => `Verse line ${index + 1}`);
export const LONG_CUE = [
  "Paper boats go down the lane and out along the gutter to the harbour wall,",
  "and nobody who folded one has ever seen it sail back home at all",
];

export function formatFiles() {
  const mp3 = repeated(fixture("untagged.mp3"), GRAPHICS_S * 2);
  const video = Deno.readFileSync(new URL("../../fixtures/video/bars.mp4", import.meta.url));
  const reading = ["<船[ふ", "ね]", "の", "志[こころざし]"].map((part, at) => lyric(TIMES[at], part));
  const parts = [cue(1900, "&m"), cue(5900, "&f"), cue(9900, "&m"), cue(13_900, "&f")];
  const xfWords = SYLLABLES.map((syllable) => syllable.replace("\\", "<"));
  return {
    "Kar.kar": midiFile([[text(0, "@KMIDI KARAOKE FILE"), ...words(text)], melody(3), ...band()]),
    "Ruby.mid": midiFile([melody(3), ...band()], { extra: [track([cue(0, "$Lyrc:4:240:JP"), ...reading], "XFKM")] }),
    "Duet.mid": midiFile([melody(3), ...band()], {
      extra: [track([cue(0, "$Lyrc:4:240:L1"), ...parts, ...words(lyric, xfWords)], "XFKM")],
    }),
    "Loose.mp3": mp3,
    "Loose.cdg": graphics(),
    "Zipped.zip": zip({ "a.mp3": mp3, "b.CDG": graphics() }),
    "Translated.wav": wav(30),
    "Translated.lrc": "[00:00.50]Let it float\n[00:00.50]Lass es treiben\n[00:20.00]\n[00:21.00]Fold the morning\n" +
      "[00:21.00]Falte den Morgen\n",
    "Cues.wav": wav(30),
    "Cues.srt": `1\n00:00:00,500 --> 00:00:28,000\n${LONG_CUE.join("\n")}\n`,
    "Untimed.wav": wav(5),
    "Untimed.txt": VERSES.join("\n"),
    "Bare.wav": wav(30),
    "Film.mp4": video,
    "Epic.mp4": padded(video, 20 * 2 ** 20),
  };
}
