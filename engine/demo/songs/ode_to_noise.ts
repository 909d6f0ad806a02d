import { paintMaestro } from "../covers/maestro.ts";
import type { DemoSong } from "../demo_song.ts";
import { onceEvery } from "../notation.ts";
import { clap, crash, highTom, hiHat, kick, lowTom, ride, snare } from "../sound/drums.ts";
import { brass, electricBass, glockenspiel, horn, piano, strings } from "../sound/instruments.ts";

const OPENING = "F#4 F#4 G4 A4 | A4 G4 F#4 E4";
const CLOSE = "D4 D4 E4 F#4 | E4:1.5 D4:.5 D4:2";
const TUNE = [
  OPENING,
  "D4 D4 E4 F#4 | F#4:1.5 E4:.5 E4:2",
  OPENING,
  CLOSE,
  "E4 E4 F#4 D4 | E4 F#4:.5 G4:.5 F#4 D4",
  "E4 F#4:.5 G4:.5 F#4 E4 | D4 E4 A3",
  // Beethoven brings the tune back a beat early.
  "F#4:2 F#4 G4 A4 | A4 G4 F#4 E4",
  CLOSE,
];

const CHORDS = `D | A | Bm7 | D/A A | D | Em7 | D/A | A7 D
  | A D/A | A D/A | A F#7/A# | Bm E7 A D | D | Em7 | D/A | A7 D`;

const RIPPLE = "1-2- 3-4- 5-4- 3-2-";
const HELD = "x--- ---- ---- ---- | ---- ---- ---- ----";
const STOMP = {
  kick: "x... .... x.x. ....",
  clap: ".... x... .... x...",
  hiHat: "x.o. x.o. x.o. x.o.",
  bass: "1--- ---- 1-1- ----",
  piano: "x--- x--- x--- x---",
  strings: HELD,
};
const ANTHEM = {
  ...STOMP,
  kick: "x... ..x. x.x. ....",
  snare: ".... X... .... X...",
  hiHat: ".",
  ride: "x.o. x.o. x.o. x.o.",
  crash: onceEvery(4),
  bass: "1-1- 1-1- 1-1- 1-1-",
  piano: "X-x- x-x- X-x- x-x-",
  brass: "x--- ---. x--- ---.",
  bells: RIPPLE,
};
const FILL = { snare: "xxox .... ....", highTom: "xxox ....", lowTom: "xxxx", clap: ".... .... ...." };

export const odeToNoise: DemoSong = {
  version: 2,
  title: "Ode to Noise",
  artist: "Ludwig and the Loud",
  genre: "Anthem",
  origin: "Ode to Joy (Beethoven, 1824)",
  bpm: 136,
  swing: 0.5,
  parts: [{ name: "Singer", guide: { instrument: horn, db: -2.5, reverb: 0.25 } }],
  band: {
    kick: { instrument: kick, db: -1 },
    snare: { instrument: snare, db: -5, reverb: 0.45 },
    clap: { instrument: clap, db: -3, pan: -0.15, reverb: 0.5 },
    hiHat: { instrument: hiHat, db: -6, pan: 0.35 },
    ride: { instrument: ride, db: -6, pan: 0.35, reverb: 0.1 },
    highTom: { instrument: highTom, db: -6, pan: 0.4, reverb: 0.35 },
    lowTom: { instrument: lowTom, db: -6, pan: -0.4, reverb: 0.35 },
    crash: { instrument: crash, db: -10, pan: -0.35, reverb: 0.2 },
    bass: { instrument: electricBass, db: -2, role: "bass", lowest: "G1" },
    piano: { instrument: piano, db: -6, pan: -0.2, reverb: 0.3, role: "chords", lowest: "E3" },
    ripple: { instrument: piano, db: -7, pan: 0.25, reverb: 0.5, role: "chords", lowest: "D4" },
    strings: { instrument: strings, db: -12, reverb: 0.5, role: "chords", lowest: "F#4" },
    brass: { instrument: brass, db: -11, pan: 0.2, reverb: 0.4, role: "chords", lowest: "D3" },
    bells: { instrument: glockenspiel, db: -18, pan: 0.5, reverb: 0.5, role: "chords", lowest: "D5" },
    fanfare: { instrument: brass, db: -4, reverb: 0.45 },
  },
  paintCover: paintMaestro,
  sections: [
    {
      chords: "D | A/C# | Bm | G",
      groove: { ripple: RIPPLE, strings: HELD, bass: HELD, piano: "x--- ---- ---- ----" },
      fill: { lowTom: "o.o. o.o. oooo xxxx" },
    },
    {
      chords: "D | G | Asus4 | A7",
      groove: { ...STOMP, ripple: RIPPLE, crash: onceEvery(4) },
      fill: FILL,
      solos: { fanfare: "D4:1.5 A4:.5 A4:2 | B4:1.5 A4:.5 G4 B4 | D5:3 A4 | C#5:2 A4" },
    },
    {
      chords: CHORDS,
      groove: { ...STOMP, crash: onceEvery(8) },
      fill: { ripple: RIPPLE.repeat(8) },
      verses: [{
        tune: TUNE,
        words: [
          "I have nev-er had a les-son,",
          "As you may by now have guessed.",
          "What I lack in pitch and tim-ing",
          "I make up for with my *chest.",
          "Dogs are howl-ing, glass is-~ crack-ing,",
          "Car a-~-larms all sing a-long.",
          "*Oops, I came in ear-ly, sor-ry,",
          "Lud-wig must have got it *wrong.",
        ],
      }],
    },
    { chords: "G A7", groove: { ...ANTHEM, crash: "." }, fill: FILL, solos: { fanfare: "B4:1.5 D5:.5 C#5 A4" } },
    {
      chords: CHORDS,
      groove: ANTHEM,
      fill: FILL,
      verses: [{
        tune: TUNE,
        words: [
          "Lift your voic-es, friends and stran-gers,",
          "An-y key you like will do.",
          "If we sing them all to-geth-er,",
          "One is bound to turn out *true.",
          "Raise the roof and wake the-~ vil-lage,",
          "Grans and-~ gran-dads, girls and boys,",
          "*Loud and proud and slight-ly ear-ly,",
          "This is it, our *ode *to *noise!",
        ],
      }],
    },
    {
      chords: "G A7 | D",
      groove: {
        kick: "x... .... x... .... | X... .... .... ....",
        lowTom: "x... ..oo x... ooxx | X... .... .... ....",
        crash: "o... .... o... .... | X... .... .... ....",
        bass: HELD,
        piano: "X--- ---- X--- ---- | X--- ---- ---- ----",
        strings: HELD,
        brass: HELD,
      },
      solos: { fanfare: "B4:2 C#5:2 | D5:4" },
    },
  ],
};
