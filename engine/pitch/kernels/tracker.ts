import { Candidates } from "./candidates";
import { decibels, floats } from "./floats";
import { Melody } from "./melody";
import { Periodicity } from "./periodicity";
import { HOP, RECENT_FRAMES } from "./sizes";
import { Voicing } from "./voicing";

/** The pitch tracker: a hop of samples in, the recent frames out. */
export class Tracker {
  input: usize = floats(HOP);
  output: usize = floats(3 * RECENT_FRAMES);
  voicing: Voicing = new Voicing();
  private periodicity: Periodicity = new Periodicity();
  private candidates: Candidates = new Candidates();
  private melody: Melody = new Melody();

  /** Starts at another place in the take, with what another tracker has learnt of the singer and the room. */
  restart(teacher: Tracker): void {
    this.periodicity.reset();
    this.melody.reset();
    this.voicing.learnFrom(teacher.voicing);
  }

  step(doubtPower: f32, echoPower: f32): void {
    const candidates = this.candidates;
    this.periodicity.step(this.input);
    candidates.find(this.periodicity.clarity);
    const levelDb = decibels(this.periodicity.power), doubtDb = decibels(doubtPower), echoDb = decibels(echoPower);
    const needed = this.voicing.needed(levelDb, candidates.top, candidates.likeliest, doubtDb, echoDb);
    this.melody.step(candidates, needed, levelDb);
    this.melody.read(this.output);
  }
}
