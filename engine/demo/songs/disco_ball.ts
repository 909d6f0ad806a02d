import { paintDanceFloor } from "../covers/dance_floor.ts";
import type { DemoSong } from "../demo_song.ts";
import { onceEvery } from "../notation.ts";
import { clap, crash, highTom, hiHat, kick, lowTom, openHat, snare } from "../sound/drums.ts";
import { electricBass, electricPiano, glockenspiel, guitar, strings, synthLead } from "../sound/instruments.ts";

const RISE = "C4 C4 G4 G4 | A4 A4 G4:2";
const FALL = "F4 F4 E4 E4 | D4 D4 C4:2";
const MIDDLE = "G4 G4 F4 F4 | E4 E4 D4:2";
const TUNE = [RISE, FALL, MIDDLE, MIDDLE, RISE, FALL];

const CHORDS = `C | F C | Dm7 Am7 | G7 C
  | Em7 Dm7 | Am7 G | C/E F | C/G G7
  | C | F C | Dm7 Am7 | G7 C`;

const GROOVE = {
  kick: "x... x... x... x...",
  snare: ".... x... .... x...",
  hiHat: "xo.o xo.o xo.o xo.o",
  openHat: "..x. ..x. ..x. ..x.",
  bass: "1.8- 1.8- 1.8- 1.88",
  keys: "x--- --x- x--- -.x.",
};
const FULL_GROOVE = {
  ...GROOVE,
  clap: ".... x... .... x...",
  guitar: "..xo .ox. ..xo .xo.",
  strings: "x--- ---- ---- ---- | ---- ---- ---- ----",
  crash: onceEvery(8),
};
const FILL = {
  snare: "xoxx ....",
  highTom: "xx..",
  lowTom: "xx",
  hiHat: ".... ....",
  openHat: ".... ....",
};

export const discoBall: DemoSong = {
  version: 2,
  title: "Twinkle, Twinkle, Disco Ball",
  artist: "The Dad Moves",
  genre: "Disco",
  origin: "Twinkle, Twinkle, Little Star (traditional)",
  bpm: 116,
  swing: 0.5,
  parts: [{ name: "Singer", guide: { instrument: synthLead, db: -3, reverb: 0.25 } }],
  band: {
    kick: { instrument: kick, db: -1 },
    snare: { instrument: snare, db: -4, reverb: 0.2 },
    clap: { instrument: clap, db: -4, pan: -0.15, reverb: 0.35 },
    hiHat: { instrument: hiHat, db: -6, pan: 0.35 },
    openHat: { instrument: openHat, db: -10, pan: 0.35, reverb: 0.1 },
    highTom: { instrument: highTom, db: -5, pan: 0.4, reverb: 0.2 },
    lowTom: { instrument: lowTom, db: -6, pan: -0.4, reverb: 0.2 },
    crash: { instrument: crash, db: -10, pan: -0.35, reverb: 0.2 },
    bass: { instrument: electricBass, db: -1, role: "bass", lowest: "G1" },
    keys: { instrument: electricPiano, db: -5, pan: -0.2, reverb: 0.25, role: "chords", lowest: "E3" },
    guitar: { instrument: guitar, db: -7, pan: 0.5, reverb: 0.15, role: "chords", lowest: "C4" },
    strings: { instrument: strings, db: -13, reverb: 0.5, role: "chords", lowest: "G4" },
    violins: { instrument: strings, db: -6, pan: -0.2, reverb: 0.5 },
    bells: { instrument: glockenspiel, db: -11, pan: 0.3, reverb: 0.5 },
  },
  paintCover: paintDanceFloor,
  sections: [
    {
      chords: "C Am7 | Dm7 G7",
      groove: FULL_GROOVE,
      fill: FILL,
      solos: { bells: "C6:.5 C6:.5 G6:.5 G6:.5 A6:.5 A6:.5 G6 | F6:.5 F6:.5 E6:.5 E6:.5 D6:.5 D6:.5 G5" },
    },
    {
      chords: CHORDS,
      groove: { ...GROOVE, crash: onceEvery(12) },
      fill: { ...FILL, guitar: FULL_GROOVE.guitar.repeat(8), strings: FULL_GROOVE.strings.repeat(2) },
      solos: { bells: "_:15 E6:.5 G6:.5 | _:15 B5:.5 D6:.5" },
      verses: [{
        tune: TUNE,
        words: [
          "Twin-kle, twin-kle, dis-co *ball,",
          "Dad is danc-ing in the hall.",
          "Up a-bove his head so high,",
          "Both his el-bows start to *fly.",
          "Twin-kle, twin-kle, dis-co ball,",
          "We don't know that man at *all.",
        ],
      }],
    },
    {
      chords: "F G | Asus4 A7",
      groove: FULL_GROOVE,
      fill: FILL,
      solos: { violins: "A4:.5 C5:.5 F5 B4:.5 D5:.5 G5 | A5:2 G5:.5 E5:.5 C#5:.5 A4:.5" },
    },
    {
      chords: CHORDS,
      transpose: 2,
      groove: FULL_GROOVE,
      fill: FILL,
      solos: { bells: "_:6.5 E6:.5 G6:.5 C7:.5 | _:6.5 G6:.5 E6:.5 C6:.5 | _:16 | C6 C6 G6 G6 | A6 A6 G6:2" },
      verses: [{
        tune: TUNE,
        words: [
          "Twin-kle, twin-kle, kitch-en light,",
          "I'll be home by ten to-night.",
          "That was what I said at eight,",
          "Now it's three, and I sound *great!",
          "Twin-kle, twin-kle, morn-ing sun,",
          "*One *more *song and then I'm *done.",
        ],
      }],
    },
    {
      chords: "F G | C",
      transpose: 2,
      groove: {
        kick: "x..x ..x. x..x ..x. | X... .... .... ....",
        snare: "x..x ..x. x..x ..xx | X... .... .... ....",
        crash: ".... .... .... .... | X... .... .... ....",
        bass: "1-.1 -.1- 1-.1 -.1- | 1--- ---- ---- ....",
        keys: "x-.x -.x- x-.x -.x- | X--- ---- ---- ----",
        strings: "x--- ---- x--- ---- | X--- ---- ---- ----",
      },
      solos: { bells: "A5:.75 C6:.75 F6:.5 B5:.75 D6:.75 G6:.5 | C6:.25 E6:.25 G6:.25 C7:3" },
    },
  ],
};
