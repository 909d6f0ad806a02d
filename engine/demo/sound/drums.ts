import { Random } from "../../art/random.ts";
import { decayPerSample, fade, filter, type Instrument, RATE, ring, silence } from "./signal.ts";

/** Adds a drum skin, whose pitch drops as the blow fades. */
function skin(samples: Float32Array, fromHz: number, toHz: number, level: number, decaySeconds: number): void {
  const decay = decayPerSample(decaySeconds), relax = decayPerSample(0.025);
  for (let i = 0, phase = 0, sharp = fromHz - toHz; i < samples.length; i++, level *= decay, sharp *= relax) {
    samples[i] += level * Math.sin(phase);
    phase += 2 * Math.PI * (toHz + sharp) / RATE;
  }
}

/** Adds a burst of noise between two frequencies. */
function hiss(samples: Float32Array, lowHz: number, highHz: number, level: number, decaySeconds: number): void {
  const random = new Random(`${lowHz} ${samples.length}`), decay = decayPerSample(decaySeconds);
  const noise = filter(filter(samples.map(() => random.between(-1, 1)), "high", lowHz), "low", highHz);
  for (let i = 0; i < samples.length; i++, level *= decay) samples[i] += level * noise[i];
}

/** Adds the many unrelated partials of a metal plate. */
function metal(samples: Float32Array, lowHz: number, level: number, decaySeconds: number): void {
  const random = new Random(`${lowHz}`);
  for (let i = 0; i < 24; i++) {
    ring(samples, lowHz * random.between(1, 3), level * random.between(-1, 1), decaySeconds * random.between(0.4, 1));
  }
}

function drum(seconds: number, strike: (samples: Float32Array) => void, attackSeconds = 0.001): Instrument {
  return () => {
    const samples = silence(seconds);
    strike(samples);
    return fade(samples, attackSeconds, seconds / 3);
  };
}

function tom(hz: number, decaySeconds: number): Instrument {
  return drum(decaySeconds * 4, (samples) => {
    skin(samples, hz * 1.45, hz, 0.55, decaySeconds);
    ring(samples, hz * 1.59, 0.15, decaySeconds / 2);
    hiss(samples, 500, 4000, 0.3, 0.015);
  });
}

export const kick = drum(0.3, (samples) => {
  skin(samples, 150, 52, 0.75, 0.085);
  hiss(samples, 1200, 4500, 0.25, 0.006);
});

export const snare = drum(0.3, (samples) => {
  skin(samples, 230, 185, 0.35, 0.04);
  ring(samples, 330, 0.16, 0.03);
  hiss(samples, 1100, 7500, 0.6, 0.06);
});

export const clap = drum(0.3, (samples) => {
  for (const seconds of [0, 0.009]) hiss(samples.subarray(Math.round(seconds * RATE)), 900, 3200, 0.9, 0.004);
  hiss(samples.subarray(Math.round(0.018 * RATE)), 900, 3600, 0.9, 0.045);
});

export const rim = drum(0.1, (samples) => {
  ring(samples, 470, 0.4, 0.014);
  ring(samples, 1660, 0.35, 0.009);
  hiss(samples, 2000, 7000, 0.3, 0.006);
});

export const hiHat = drum(0.09, (samples) => hiss(samples, 6500, 12_000, 0.7, 0.018));

export const openHat = drum(0.24, (samples) => {
  hiss(samples, 6000, 12_000, 0.5, 0.1);
  metal(samples, 4200, 0.03, 0.12);
});

export const shaker = drum(0.11, (samples) => hiss(samples, 4500, 9500, 0.9, 0.025), 0.012);

export const ride = drum(0.9, (samples) => {
  hiss(samples, 5500, 11_000, 0.3, 0.02);
  hiss(samples, 4500, 10_000, 0.14, 0.3);
  metal(samples, 3100, 0.025, 0.4);
});

export const crash = drum(2.6, (samples) => {
  hiss(samples, 3000, 9000, 0.5, 0.6);
  metal(samples, 2300, 0.025, 0.8);
}, 0.004);

export const highTom = tom(165, 0.1);
export const lowTom = tom(98, 0.15);
export const conga = tom(294, 0.05);
