/** The host's clock: milliseconds, near Unix time, that never step. Threads started together agree on it. */
export function hostNowMs(): number {
  return performance.timeOrigin + performance.now();
}
