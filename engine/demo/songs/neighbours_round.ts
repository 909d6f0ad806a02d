import { paintHouses } from "../covers/houses.ts";
import type { DemoSong, Verse } from "../demo_song.ts";
import { onceEvery } from "../notation.ts";
import { conga, crash, highTom, hiHat, kick, lowTom, rim, shaker, snare } from "../sound/drums.ts";
import { clarinet, electricBass, flute, guitar, organ, steelPan } from "../sound/instruments.ts";

const TUNE = [
  "D4 E4 F#4 D4",
  "F#4 G4 A4:2",
  "A4:.5 B4:.5 A4:.5 G4:.5 F#4 D4",
  "D4 A3 D4:2",
].map((bar) => `${bar} | ${bar}`);

/** The neighbour comes in two bars after the host, and so answers each line. */
function round(host: string[], neighbour: string[]): Verse[] {
  return [{ tune: TUNE, words: host }, { tune: TUNE, words: neighbour, part: 1, delayBeats: 8 }];
}

/** Every bar of a round must fit every bar of the tune. */
const PLAIN = "D A7 D D | D/F# A7 D D";
const TURNING = "D A7 Bm7 Bm7 | G A7 D D";

const GROOVE = {
  kick: "x... .... x... ....",
  rim: ".... x... .... x..o",
  hiHat: "o.x. o.x. o.x. o.xo",
  bass: "1--. 1-.. 1--1 ..5- | 1--. 1-.. 1-3- 5-3-",
  guitar: "..x. ..x. ..x. ..x.",
  organ: "..x- ..x- ..x- ..x-",
};
const BUSIER = { ...GROOVE, shaker: "xoxo xoxo xoxo xoxo", conga: "...o ..xx ...o .ox." };
const CARNIVAL = {
  ...BUSIER,
  kick: "x... x... x... x...",
  snare: "...o ..x. ...o ..x.",
  crash: onceEvery(8),
  pan: "1..3 ..2. 1..3 ..4.",
};
const FILL = { rim: ".... ....", snare: "x.xx ....", highTom: ".xx.", lowTom: "x", conga: ".... ...." };

export const neighboursRound: DemoSong = {
  version: 2,
  title: "The Neighbour's Round",
  artist: "Thin Walls",
  genre: "Calypso",
  origin: "Frère Jacques (traditional)",
  bpm: 112,
  swing: 0.5,
  parts: [
    { name: "Host", guide: { instrument: flute, db: -5, pan: -0.4, reverb: 0.25 } },
    { name: "Neighbour", guide: { instrument: clarinet, db: -5.5, pan: 0.4, reverb: 0.25 } },
  ],
  band: {
    kick: { instrument: kick, db: -1 },
    rim: { instrument: rim, db: 0, reverb: 0.35 },
    snare: { instrument: snare, db: -7, reverb: 0.25 },
    hiHat: { instrument: hiHat, db: -5, pan: 0.3 },
    shaker: { instrument: shaker, db: -11, pan: -0.55, reverb: 0.1 },
    conga: { instrument: conga, db: -9, pan: 0.55, reverb: 0.2 },
    highTom: { instrument: highTom, db: -5, pan: 0.4, reverb: 0.2 },
    lowTom: { instrument: lowTom, db: -6, pan: -0.4, reverb: 0.2 },
    crash: { instrument: crash, db: -11, pan: -0.35, reverb: 0.2 },
    bass: { instrument: electricBass, db: 0, role: "bass", lowest: "F#1" },
    guitar: { instrument: guitar, db: -3, pan: 0.3, reverb: 0.25, role: "chords", lowest: "C#4" },
    organ: { instrument: organ, db: -8, pan: -0.3, reverb: 0.2, role: "chords", lowest: "F#3" },
    pan: { instrument: steelPan, db: -10, pan: 0.1, reverb: 0.4, role: "chords", lowest: "C#5" },
    soloPan: { instrument: steelPan, db: -3, reverb: 0.4 },
  },
  paintCover: paintHouses,
  sections: [
    {
      chords: "D G | D/A A7",
      groove: { ...BUSIER, crash: onceEvery(2) },
      fill: FILL,
      solos: { soloPan: "A5:.75 F#5:.75 D5:.5 B5:.75 G5:.75 D5:.5 | A5:.5 B5:.5 A5:.5 F#5:.5 E5:.75 C#5:.75 A4:.5" },
    },
    {
      chords: `${PLAIN} | ${PLAIN} | ${TURNING} | ${TURNING}`,
      groove: GROOVE,
      fill: FILL,
      verses: round([
        "Are you sleep-ing? Are you sleep-ing?",
        "Hope you're not! Hope you're *not!",
        "We have got a speak-er, quite a lot of speak-er,",
        "Boom, boom, boom! Boom, boom, *boom!",
      ], [
        "I was sleep-ing, I was sleep-ing,",
        "Now I'm not! Now I'm *not!",
        "All my plates are rat-tling, e-ven Gran is rat-tling,",
        "Bang, bang, bang! Bang, bang, *bang!",
      ]),
    },
    {
      chords: `${PLAIN} | ${TURNING} | ${PLAIN} | ${TURNING}`,
      groove: BUSIER,
      fill: FILL,
      verses: round([
        "Who's that knock-ing? Who's that knock-ing?",
        "Come on in! Come on *in!",
        "Have a slice of some-thing, love the striped py-ja-mas,",
        "Clink, clink, clink! Clink, clink, clink!",
      ], [
        "I'm com-plain-ing! I'm com-plain-ing!",
        "Is that cake? Is that *cake?",
        "May-be just a min-ute, may-be just a mouth-ful,",
        "Yum, yum, yum! Yum, yum, yum!",
      ]),
    },
    {
      chords: `${TURNING} | ${TURNING} | ${PLAIN} | ${TURNING} | ${TURNING}`,
      groove: CARNIVAL,
      fill: FILL,
      verses: round([
        "Par-ty's o-ver, par-ty's o-ver,",
        "Time for bed, time for bed.",
        "Some of us are work-ing ear-ly in the morn-ing,",
        "Please go home! *Please *go *home!",
      ], [
        "Make it loud-er! Make it loud-er!",
        "One more song! One more song!",
        "I could sing till Tues-day, may-be e-ven Wednes-day,",
        "Ding, dang, dong! *Ding, *dang, *dong!",
      ]),
    },
    {
      chords: "D A7 D D",
      groove: {
        kick: "x... x... X... ....",
        snare: "x... x... X... ....",
        crash: ".... .... X... ....",
        bass: "1-.. 1-.. 1--- ----",
        guitar: "x-.. x-.. X--- ----",
        organ: "x-.. x-.. x--- ----",
        pan: "x-.. x-.. X--- ----",
      },
      solos: { soloPan: "D5 A4 D5:2" },
    },
  ],
};
