import { decodeAudioFile } from "../engine/audio/decode.ts";
import { midiToHz, toInt16 } from "../engine/audio/units.ts";
import { Listener } from "../engine/pitch/listener.ts";
import { FRAME_MS } from "../engine/pitch/pitch_track.ts";
import { type Args, type Command, userPath } from "./command.ts";

export const command: Command = {
  operands: "TAKE",
  arity: [1, 1],
  flags: {},
  example: "pitch take.wav > pitch.csv",

  async run(args: Args): Promise<void> {
    const listener = new Listener();
    listener.push(toInt16(await decodeAudioFile(userPath(args.operands[0]))));
    listener.end();
    const { length, midi, confidence } = listener.track;
    const rows = Array.from({ length }, (_, frame) => {
      const hz = Number.isNaN(midi[frame]) ? "0" : midiToHz(midi[frame]).toFixed(2);
      return `${(frame * FRAME_MS / 1000).toFixed(2)},${hz},${confidence[frame].toFixed(3)}`;
    });
    console.log(["time,hz,confidence", ...rows].join("\n"));
  },
};
