import {
  BasicInstrument,
  BasicPreset,
  BasicSample,
  BasicSoundBank,
  GeneratorTypes as Generators,
  SampleTypes,
} from "spessasynth_core";
import { RATE } from "../../demo/sound/signal.ts";
import { DRUMS, type Timbre, TIMBRES } from "./timbres.ts";

/** A held note repeats after so long, which is a whole number of the instruments' vibratos. */
const LOOP = { startSeconds: 1.2, seconds: 10 / 5.4, blendSeconds: 0.3 };
const FADING_SECONDS = 4;
/** Each octave has one sample, played mostly lower than it was made so that its top partials do not alias. */
const ROOT_IN_OCTAVE = 8;
const HI_HAT_KEYS = [42, 44, 46];
/** SoundFont players apply 0.4 of the attenuation that is written, as the first sound cards did. */
const UNITS_PER_DB = 25;

/** Made when it is first played, as a song uses few of them. */
class LazySample extends BasicSample {
  readonly #make: () => Float32Array;
  #samples?: Float32Array;

  constructor(rootKey: number, make: () => Float32Array) {
    super("built in", RATE, rootKey, 0, SampleTypes.monoSample, 0, 0);
    this.#make = make;
  }

  override getAudioData(): Float32Array {
    return this.#samples ??= this.#make();
  }
}

function timecents(seconds: number): number {
  return Math.round(1200 * Math.log2(seconds));
}

function noteSample({ instrument, holds }: Timbre, key: number): BasicSample {
  const hz = 440 * 2 ** ((key - 69) / 12);
  if (!holds) {
    return new LazySample(key, () => {
      const samples = instrument(hz, FADING_SECONDS);
      for (let i = 0; i < RATE; i++) samples[samples.length - 1 - i] *= i / RATE;
      return samples;
    });
  }
  const start = LOOP.startSeconds * RATE, length = Math.round(Math.round(LOOP.seconds * hz) / hz * RATE);
  const sample = new LazySample(key, () => {
    const samples = instrument(hz, (start + length) / RATE + 0.1), blend = LOOP.blendSeconds * RATE;
    for (let i = 0, at = start + length - blend; i < blend + 8; i++, at++) {
      samples[at] += (samples[at - length] - samples[at]) * Math.min(1, i / blend);
    }
    return samples;
  });
  [sample.loopStart, sample.loopEnd] = [start, start + length];
  return sample;
}

function melodic(timbre: Timbre): BasicInstrument {
  const instrument = new BasicInstrument();
  for (let low = 12; low < 120; low += 12) {
    const zone = instrument.createZone(noteSample(timbre, low + ROOT_IN_OCTAVE));
    zone.keyRange = { min: low === 12 ? 0 : low, max: low === 108 ? 127 : low + 11 };
    zone.setGenerator(Generators.sampleModes, Number(timbre.holds));
    zone.setGenerator(Generators.releaseVolEnv, timecents(timbre.releaseSeconds));
    zone.setGenerator(Generators.initialAttenuation, timbre.quieterDb * UNITS_PER_DB);
  }
  return instrument;
}

function drumKit(): BasicInstrument {
  const kit = new BasicInstrument();
  for (const { instrument, keys, quieterDb, pan } of DRUMS) {
    const sample = new LazySample(60, () => instrument(0, 0));
    for (const [name, semitones] of Object.entries(keys)) {
      const key = Number(name), zone = kit.createZone(sample);
      zone.keyRange = { min: key, max: key };
      zone.setGenerator(Generators.overridingRootKey, key - semitones);
      // A drum rings on, however soon its key is let go.
      zone.setGenerator(Generators.releaseVolEnv, timecents(20));
      zone.setGenerator(Generators.initialAttenuation, quieterDb * UNITS_PER_DB);
      zone.setGenerator(Generators.pan, pan * 500);
      if (HI_HAT_KEYS.includes(key)) zone.setGenerator(Generators.exclusiveClass, 1);
    }
  }
  return kit;
}

/** A General MIDI sound bank made of the demo songs' instruments. */
export function builtInBank(): BasicSoundBank {
  const bank = new BasicSoundBank();
  const addPreset = (instrument: BasicInstrument, program: number, isDrum: boolean): void => {
    const preset = new BasicPreset(bank);
    [preset.program, preset.isGMGSDrum] = [program, isDrum];
    preset.createZone(instrument);
    bank.addPresets(preset);
  };
  const instruments = new Map(TIMBRES.map(([, timbre]) => [timbre, melodic(timbre)]));
  for (const [index, [first, timbre]] of TIMBRES.entries()) {
    const next = TIMBRES[index + 1]?.[0] ?? 128;
    for (let program = first; program < next; program++) addPreset(instruments.get(timbre)!, program, false);
  }
  addPreset(drumKit(), 0, true);
  bank.flush();
  return bank;
}
