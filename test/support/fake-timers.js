import { until } from './waiting.js';

/** Milliseconds from which a timer counts as a long wait. Playback's own timers are shorter, and keep to real time. */
const LONG = 10_000;

/** For the tests of a suite: takes over the page's long timers. The result lets those that are set run out at once. */
export function useFakeLongTimers() {
  const { setTimeout, clearTimeout } = window;
  const pending = new Map();
  beforeEach(() => {
    window.setTimeout = (action, delay, ...values) => {
      if (!(delay >= LONG)) return setTimeout(action, delay, ...values);
      const timer = setTimeout(() => {}, delay);
      pending.set(timer, () => action(...values));
      return timer;
    };
    window.clearTimeout = (timer) => {
      pending.delete(timer);
      clearTimeout(timer);
    };
  });
  afterEach(() => {
    Object.assign(window, { setTimeout, clearTimeout });
    pending.clear();
  });

  return async function runOutLongTimers() {
    await until(() => pending.size);
    for (const [timer, action] of [...pending]) if (pending.delete(timer)) action();
  };
}
