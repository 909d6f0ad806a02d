/** Keeps the screen on, and gives the function that lets it sleep. A browser drops the lock when the page is hidden. */
export function keepScreenAwake(): () => void {
  let lock: Promise<WakeLockSentinel | null> | undefined;
  const take = (): void => {
    // There is none over plain HTTP from another device, and a low battery may refuse it. The stage works without.
    if (!document.hidden) lock = navigator.wakeLock?.request("screen").catch(() => null);
  };
  take();
  document.addEventListener("visibilitychange", take);
  return () => {
    document.removeEventListener("visibilitychange", take);
    lock?.then((held) => held?.release());
  };
}
