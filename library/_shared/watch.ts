// What the timer and the stopwatch share.

/** Counts time while it runs. It reads the clock, as a hidden tab's timers are slowed. */
export function createWatch() {
  let banked = 0;
  let startedAt: number | undefined;
  const elapsed = () => banked + (startedAt === undefined ? 0 : Date.now() - startedAt);
  return {
    elapsed,
    isRunning: () => startedAt !== undefined,
    toggle() {
      [banked, startedAt] = [elapsed(), startedAt === undefined ? Date.now() : undefined];
    },
    reset() {
      [banked, startedAt] = [0, undefined];
    },
  };
}

/** `5:00` or `1:05:00` */
export function formatSeconds(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const parts = [...(hours ? [hours] : []), minutes, seconds % 60];
  return parts.map((part, at) => String(part).padStart(at ? 2 : 1, '0')).join(':');
}
