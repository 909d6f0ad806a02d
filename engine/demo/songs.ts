import type { DemoSong } from "./demo_song.ts";
import { discoBall } from "./songs/disco_ball.ts";
import { neighboursRound } from "./songs/neighbours_round.ts";
import { odeToNoise } from "./songs/ode_to_noise.ts";
import { snacks } from "./songs/snacks.ts";

export const DEMO_SONGS: readonly DemoSong[] = [discoBall, neighboursRound, snacks, odeToNoise];
