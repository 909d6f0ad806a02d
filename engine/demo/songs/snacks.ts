import { paintParade } from "../covers/parade.ts";
import type { DemoSong } from "../demo_song.ts";
import { onceEvery } from "../notation.ts";
import { clap, crash, highTom, hiHat, kick, lowTom, ride, snare } from "../sound/drums.ts";
import { brass, clarinet, doubleBass, guitar, horn, piano } from "../sound/instruments.ts";

const TUNE = [
  "_ C4 E4 F4 | G4:4 | _ C4 E4 F4 | G4:4",
  "_ C4 E4 F4 | G4:2 E4:2 | C4:2 E4:2 | D4:4",
  "_ E4 E4 D4 | C4:3 C4 | E4:2 G4 G4 | G4 F4:3",
  "_:2 E4 F4 | G4:2 E4:2 | C4:2 D4:2 | C4:4",
];
const RAP = "rap rap:.5 rap:.5 rap rap:.5 rap:.5 | rap rap:.5 rap:.5 rap _";

/** From the bar of "Oh, when the". */
const CHORDS = `C6 | C6 | C6 | C6 | C6 | C6 | Am7 D7 | G7
  | G7 | C | C7 | F | F6 | C A7 | D7 G7 | C6`;

const TWO_STEP = {
  kick: "x... .... x... ....",
  snare: ".... x..o .... x.o.",
  hiHat: ".... x... .... x...",
  ride: "x... x.o. x... x.o.",
  bass: "1--- --.. 5--- --..",
  banjo: "o-.. x-.. o-.. x-..",
  piano: ".... x-.. .... x-..",
};
const SWINGING = {
  ...TWO_STEP,
  clap: ".... x... .... x...",
  crash: onceEvery(8),
  bass: "1--- 3--- 5--- 3--- | 1--- 3--- 5--- >---",
  piano: "x--- ..x- .... .... | ..x- .... x--- ....",
};
const FILL = { snare: "x.x. ..x. .... ....", highTom: "x.x. ....", lowTom: "x.x.", ride: "x... .... .... ...." };

/** The clarinet answers wherever the singer holds a note. */
const ANSWERS = `_:4 | _ E5:.5 G5:.5 A5:.5 G5:.5 E5:.5 C5:.5 | _:4 | _ C6:.5 A5:.5 G5:.5 E5:.5 G5 | _:12
  | _ B4:.5 D5:.5 F5:.5 A5:.5 G5 | _:12 | _ _:.5 A5:.5 C6:.5 A5:.5 F5`;

export const snacks: DemoSong = {
  version: 2,
  title: "When the Snacks Go Marching In",
  artist: "The Buffet Brass Band",
  genre: "Jazz",
  origin: "When the Saints Go Marching In (traditional)",
  bpm: 180,
  swing: 0.625,
  parts: [{ name: "Singer", guide: { instrument: horn, db: -3, reverb: 0.25 } }],
  band: {
    kick: { instrument: kick, db: -4 },
    snare: { instrument: snare, db: -7, reverb: 0.25 },
    clap: { instrument: clap, db: -6, pan: -0.2, reverb: 0.4 },
    hiHat: { instrument: hiHat, db: -7, pan: 0.3 },
    ride: { instrument: ride, db: -7, pan: -0.35, reverb: 0.1 },
    highTom: { instrument: highTom, db: -6, pan: 0.4, reverb: 0.2 },
    lowTom: { instrument: lowTom, db: -7, pan: -0.4, reverb: 0.2 },
    crash: { instrument: crash, db: -11, pan: 0.35, reverb: 0.2 },
    bass: { instrument: doubleBass, db: 1, role: "bass", lowest: "A1" },
    banjo: { instrument: guitar, db: -5, pan: 0.45, reverb: 0.15, role: "chords", lowest: "G3" },
    piano: { instrument: piano, db: -5, pan: -0.35, reverb: 0.25, role: "chords", lowest: "E3" },
    brass: { instrument: brass, db: -7, reverb: 0.3, role: "chords", lowest: "C4" },
    clarinet: { instrument: clarinet, db: -8, pan: -0.4, reverb: 0.35 },
    trumpet: { instrument: brass, db: -4, pan: 0.2, reverb: 0.3 },
  },
  paintCover: paintParade,
  sections: [
    {
      chords: "C A7 | D7 G7 | C6",
      groove: SWINGING,
      fill: FILL,
      solos: { trumpet: "G4:.5 A4:.5 C5:.5 G4:.5 E5 C#5 | D5:.5 C5:.5 A4 B4:.5 G4 C5:2.5" },
    },
    {
      chords: CHORDS,
      groove: TWO_STEP,
      fill: FILL,
      solos: { clarinet: ANSWERS },
      verses: [{
        tune: TUNE,
        words: [
          "Oh, when the snacks go march-ing in,",
          "Oh, when the snacks go march-ing *in,",
          "I plan to stand right next to the *na-*chos",
          "When the snacks go march-ing in.",
        ],
      }],
    },
    {
      chords: "C7 | C7 | F7 | F7 | C7 | A7 | D7 | G7",
      groove: {
        kick: "X... ..x. ..x. .... | X... ..x. x... ....",
        snare: ".... X... .... X...",
        clap: ".... x... .... x...",
        hiHat: "x.o. x.o. x.o. x.o.",
        bass: "1--- ..1- ..5- 8-5- | 1--- ..1- 3--- 5---",
        piano: "x--- ..x- .... ....",
        brass: "X-.. .... .... .... | .... .... .... x-..",
      },
      fill: { ...FILL, ride: "", brass: "X--- ---- ---- ---- | X--- ---- .... ...." },
      verses: [{
        tune: [RAP, RAP, RAP, "shout:2 shout shout | shout:3 _"],
        words: [
          "One lit-tle ol-ive, that's all that I need,",
          "Nine sau-sage rolls at in-cred-i-ble *speed.",
          "Who ate the cake? What a thing to sug-gest!",
          "PASS ME THE REST!",
        ],
      }],
    },
    {
      chords: CHORDS,
      groove: { ...SWINGING, brass: ".... .... .... .... | .... x-.. ..x- ...." },
      fill: FILL,
      solos: { clarinet: ANSWERS },
      verses: [{
        tune: TUNE,
        words: [
          "And when the bowl holds on-ly crumbs,",
          "And I have cheese all down my *chin,",
          "I'll swear it must have been the chi-*hua-*hua",
          "When the host comes march-ing *in.",
        ],
      }],
    },
    {
      chords: "D7 G7 | C6",
      groove: {
        kick: "x... .... x... .... | X... .... .... ....",
        snare: "x... ..o. x... x.x. | X... .... .... ....",
        crash: ".... .... .... .... | X... .... .... ....",
        bass: "1--- 5--- 1--- >--- | 1--- ---- ---- ----",
        piano: "x--- .... x--- .... | X--- ---- ---- ----",
        brass: "x--- .... x--- .... | X--- ---- ---- ----",
      },
      solos: { trumpet: "A4:.5 C5:.5 D5 G4:.5 A4:.5 B4 | C5:4", clarinet: "F#5:2 F5:2 | E5:.5 G5:3.5" },
    },
  ],
};
