import { clamp } from "./floats";

/** The clarity that makes a frame a voice, when nothing speaks against it. */
const CLARITY: f32 = 0.62;
/** Above this a frame is surely a tone, and below the other surely not one that could be sung. */
const SURELY_TONE: f32 = 0.85;
const SURELY_NOT: f32 = 0.65;

/** Breaths and the room's echo lie well below the singer's level. Soft singing does too, so this doubt is capped. */
const BELOW_SINGER_DB: f32 = 14;
const BELOW_SINGER_COST: f32 = 0.02;
const BELOW_SINGER_MOST: f32 = 0.3;
const SINGER_ATTACK: f32 = 0.1;
const SINGER_DECAY_DB: f32 = 0.01;

/** What is left of the music is as periodic as a voice, so a voice must stand this far above it. */
const OVER_LEAK_DB: f32 = 8;
const OVER_LEAK_COST: f32 = 0.05;
/** The room's own noise can pass for such remains, so what was only measured may ask for no more than this. */
const LEFTOVER_MOST: f32 = 0.2;
const ECHO_DECAY_DB: f32 = 1;
const LEFTOVER_RATE: f32 = 0.07;

/** The floor is the level that the room keeps falling back to. A tone that never changes joins it, unless it is loud. */
const OVER_FLOOR_DB: f32 = 7;
const OVER_FLOOR_COST: f32 = 0.065;
const FLOOR_RISE_DB: f32 = 0.03;
const FLOOR_FALL: f32 = 0.2;
const LOUDEST_HUM_DB: f32 = -45;
const STEADY_FRAMES = 100;

const SILENT_DB: f32 = -119;

/** Decides how clear a frame must be to be a voice. Each level is set against another, so none needs setting. */
export class Voicing {
  private singerDb: f32 = SILENT_DB;
  private floorDb: f32 = -70;
  private echoDb: f32 = SILENT_DB;
  /** How far below the removed music its remains lie, as seen between the singer's sounds. */
  private leftoverDb: f32 = -15;
  private steadyMidi: f32 = 0;
  private steadyFrames: i32 = 0;

  /** The level that it took for the singer's may have been the music's. */
  forgetSinger(): void {
    this.singerDb = SILENT_DB;
  }

  learnFrom(other: Voicing): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), offsetof<Voicing>());
  }

  /** `doubtDb` is the music that the canceller expects to have left, and `echoDb` what it took away. */
  needed(levelDb: f32, clarity: f32, midi: f32, doubtDb: f32, echoDb: f32): f32 {
    if (levelDb < SILENT_DB) {
      this.floorDb = max<f32>(this.floorDb - 1, -90);
      return 2;
    }
    this.followFloor(levelDb, clarity, midi);

    this.echoDb = max(this.echoDb - ECHO_DECAY_DB, echoDb);
    if (clarity < SURELY_NOT && echoDb > SILENT_DB) {
      const surprise = clamp(levelDb - this.echoDb - this.leftoverDb, -4, 4);
      this.leftoverDb = clamp(this.leftoverDb + LEFTOVER_RATE * surprise, -35, -6);
    }
    const leakCost = max(
      OVER_LEAK_COST * (OVER_LEAK_DB + doubtDb - levelDb),
      clamp(OVER_LEAK_COST * (OVER_LEAK_DB + this.echoDb + this.leftoverDb - levelDb), 0, LEFTOVER_MOST),
    );

    if (clarity > SURELY_TONE && leakCost === 0 && levelDb > this.singerDb) {
      this.singerDb = max(levelDb - 20, this.singerDb + SINGER_ATTACK * (levelDb - this.singerDb));
    } else this.singerDb -= SINGER_DECAY_DB;

    return CLARITY +
      clamp(BELOW_SINGER_COST * (this.singerDb - levelDb - BELOW_SINGER_DB), 0, BELOW_SINGER_MOST) +
      leakCost +
      OVER_FLOOR_COST * max<f32>(0, OVER_FLOOR_DB - (levelDb - this.floorDb));
  }

  private followFloor(levelDb: f32, clarity: f32, midi: f32): void {
    const isTone = clarity > SURELY_TONE;
    if (isTone && abs(midi - this.steadyMidi) > 0.5) {
      this.steadyMidi = midi;
      this.steadyFrames = 0;
    } else this.steadyFrames++;

    if (levelDb < this.floorDb) this.floorDb = max<f32>(this.floorDb + FLOOR_FALL * (levelDb - this.floorDb), -90);
    else if (!isTone || (this.steadyFrames > STEADY_FRAMES && this.floorDb < LOUDEST_HUM_DB)) {
      this.floorDb += FLOOR_RISE_DB;
    }
  }
}
