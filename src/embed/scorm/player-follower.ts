import type { Clock } from '../../common/clock.js';
import { isRange } from '../../common/ranges.js';
import { readMessage, writeMessage } from '../player-js/messages.js';
import type { Sitting } from './sitting.js';

/** Seconds. On a slow link, a browser that reads a long video's whole index needs 25 s. */
const PATIENCE = 30;
/** Seconds by which the player may be off the student's place without being moved. */
const SAME_PLACE = 1;

interface Parts {
  sitting: Sitting;
  clock: Clock;
  /** Sends a message to the framed page. */
  post: (message: string) => void;
  onChange: () => void;
}

/** `opening` lasts until the lecture's length is known and the player is at the student's place. */
type Phase = 'silent' | 'overdue' | 'opening' | 'following';

const isNumber = (value: unknown): value is number => Number.isFinite(value);

/**
 * Follows the framed page by Player.js, and tells the sitting. It never asks for `getWatched` or `complete`: these
 * include what the browser has stored, which on a shared computer is another student's.
 */
export class PlayerFollower {
  readonly #parts: Parts;
  #phase: Phase = 'silent';

  constructor(parts: Parts) {
    this.#parts = parts;
    parts.clock.after(PATIENCE, () => {
      if (this.#phase === 'silent') this.#phase = 'overdue';
      parts.onChange();
    });
  }

  get isOverdue(): boolean {
    return this.#phase === 'overdue';
  }

  seek(position: number): void {
    this.#send('setCurrentTime', position);
  }

  /** Takes the data of a message from the framed page. */
  receive(data: unknown): void {
    const { event, listener, value } = readMessage(data) ?? {};
    if (event === 'ready') this.#greet();
    else if (this.#phase === 'opening') this.#open(event, value);
    else if (this.#phase === 'following') this.#follow(event, value, listener);
  }

  #greet(): void {
    this.#phase = 'opening';
    this.#parts.onChange();
    for (const event of ['timeupdate', 'pause']) this.#send('addEventListener', event);
    this.#send('getDuration');
  }

  #open(event: string | undefined, value: unknown): void {
    const { sitting } = this.#parts;
    // A player that waits for Play, or has failed at first, is ready before it knows the length.
    if (event === 'timeupdate') this.#send('getDuration');
    else if (event === 'getDuration' && isNumber(value) && value > 0) {
      sitting.open(value);
      this.#send('getCurrentTime');
    } else if (event === 'getCurrentTime' && isNumber(value)) {
      this.#phase = 'following';
      if (Math.abs(value - sitting.position) > SAME_PLACE) this.seek(sitting.position);
    }
  }

  #follow(event: string | undefined, value: unknown, listener: unknown): void {
    const { sitting } = this.#parts;
    if (event === 'timeupdate') {
      const { seconds } = Object(value) as { seconds?: unknown };
      if (isNumber(seconds)) sitting.moveTo(seconds);
      this.#send('getPlayed');
    } else if (event === 'pause') this.#send('getPlayed', undefined, 'then-save');
    else if (event === 'getPlayed' && Array.isArray(value)) {
      sitting.addPlayed(value.filter(isRange));
      if (listener === 'then-save') sitting.save();
    }
  }

  #send(method: string, value?: unknown, listener = 'scorm'): void {
    this.#parts.post(writeMessage({ method, value, listener }));
  }
}
