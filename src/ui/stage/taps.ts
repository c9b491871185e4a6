/** Milliseconds within which a tap belongs to the one before it. */
const REPEAT_WITHIN = 300;
/** Pixels within which it does. */
const REPEAT_REACH = 80;

interface Meanings {
  /** What a tap alone does. A second call takes the first back. */
  single?: () => void;
  /** What each tap after the first of a run does. */
  repeated: () => void;
}

/** Tells a finger's single taps from its double ones. */
export class Taps {
  /** Whether the pointer that was last pressed is a finger. Not every browser's `click` says so. */
  byFinger = false;
  /** Whether the first of a run of a mouse's clicks has played or paused. */
  hasToggled = false;
  #last?: { time: number; x: number; timer?: number; undo?: () => void };

  tap({ timeStamp: time, clientX: x }: MouseEvent, { single, repeated }: Meanings): void {
    const last = this.#last;
    const tap: typeof last = (this.#last = { time, x });
    if (last && time - last.time < REPEAT_WITHIN && Math.abs(x - last.x) < REPEAT_REACH) {
      clearTimeout(last.timer);
      // A busy page may run the timer before it hands over a tap that came in time.
      last.undo?.();
      return repeated();
    }
    tap.timer = setTimeout(() => {
      single?.();
      tap.undo = single;
    }, REPEAT_WITHIN);
  }
}
