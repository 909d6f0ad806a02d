/** A figure beside its target. The benchmark only reports: a miss is marked, and fails nothing. */
export function report(name: string, figure: string, target?: { met: boolean; text: string }): void {
  const mark = target ? target.met ? "ok  " : "MISS" : "    ";
  console.log(`${mark} ${name.padEnd(46)} ${figure}${target ? `  (target: ${target.text})` : ""}`);
}

/** Each job's least time in ms. They take turns, so that a busy moment on the machine does not fall on one alone. */
export function race<Name extends string>(jobs: Record<Name, () => void>, rounds: number): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(jobs) as Name[]) {
      const started = performance.now();
      jobs[name]();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - started);
    }
  }
  return best;
}
