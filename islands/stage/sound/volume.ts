import { effect, type ReadonlySignal } from "@preact/signals";

/** Slow enough that a dragged slider is not heard in steps. */
const EASE_S = 0.06;

/** Half way is 12 dB down, which is heard as about half as loud, and the two ends are exact. */
function gainFor(volume: number): number {
  return volume ** 2;
}

/** Keeps a node at the volume, once that is known, and gives the function that stops. */
export function followVolume({ gain, context }: GainNode, volume: ReadonlySignal<number | undefined>): () => void {
  let known = false;
  return effect(() => {
    if (volume.value === undefined) return;
    // A page opened in mid-song must not begin at full volume.
    gain.setTargetAtTime(gainFor(volume.value), context.currentTime, known ? EASE_S : 0);
    known = true;
  });
}
