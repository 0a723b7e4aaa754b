import { onTestFinished } from 'vitest';

let run: ((ms: number) => Promise<void>) | undefined;

/** Lets this much time pass on the quick clock; undefined if the test has none. */
export const pass = (ms: number) => run?.(ms);

/**
 * Fakes `setTimeout` and `performance.now` for one test. Vitest's own timers take a stack trace and a turn of the
 * event loop each, which is most of the cost of a test that sets them by the hundred thousand.
 */
export function useQuickClock(): void {
  const real = { setTimeout, clearTimeout, performance };
  let now = 0;
  /** The soonest last. */
  const timers: { at: number; action?: () => void }[] = [];
  Object.assign(globalThis, {
    performance: { now: () => now },
    setTimeout(action, ms = 0) {
      const timer = { at: now + Math.max(0, Math.trunc(ms)), action };
      timers.splice(timers.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer);
      return timer;
    },
    clearTimeout(timer) {
      if (timers.includes(timer)) timers.splice(timers.indexOf(timer), 1);
    },
  });
  run = async (ms) => {
    for (const end = now + ms; ; ) {
      // The next tick comes once every promise that can settle has.
      await new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
      now = Math.min(end, timers.at(-1)?.at ?? end);
      if (timers.at(-1)?.at !== now) return;
      timers.pop()?.action?.();
    }
  };
  onTestFinished(() => {
    run = undefined;
    Object.assign(globalThis, real);
  });
}
