import { decodeAudioFile } from "../engine/audio/decode.ts";
import { toInt16 } from "../engine/audio/units.ts";
import { loadSong } from "../engine/library/load_song.ts";
import { ScoringChain } from "../engine/scoring/chain.ts";
import { DEFAULT_DIFFICULTY, DIFFICULTIES } from "../engine/scoring/difficulty.ts";
import { ratingFor } from "../engine/scoring/ratings.ts";
import { MAX_DELAY_MS } from "../engine/scoring/result.ts";
import { scoringMode } from "../engine/song/song.ts";
import { type Args, type Command, userPath } from "./command.ts";

export const command: Command = {
  operands: "CHART TAKE…",
  arity: [2, Infinity],
  flags: {
    "json": { help: "Print JSON, with every line's result" },
    "difficulty": { value: "LEVEL", help: `${DIFFICULTIES.join(", ")} (default: ${DEFAULT_DIFFICULTY})` },
    "delay-ms": { value: "N", help: "How late the takes are (default: measured)" },
  },
  example: "score song.txt ada.wav ben.wav --difficulty hard",

  async run(args: Args): Promise<void> {
    const difficulty = args.choice("difficulty", DIFFICULTIES) ?? DEFAULT_DIFFICULTY;
    const givenDelayMs = args.number("delay-ms", { min: 0, max: MAX_DELAY_MS }) ?? null;
    const [chartPath, ...takes] = args.operands;
    const chart = await loadSong(userPath(chartPath));
    const singers = [];
    for (const [index, name] of takes.entries()) {
      const voice = index % Math.max(1, chart.voices.length);
      const chain = new ScoringChain({ chart, voice, difficulty, givenDelayMs, rememberedDelayMs: null });
      chain.push(toInt16(await decodeAudioFile(userPath(name))));
      chain.end();
      const score = chain.score();
      singers.push({ name, voice, rating: ratingFor(score.total), ...score });
    }
    console.log(JSON.stringify({ scoring: scoringMode(chart), difficulty, singers }));
  },
};
