import type { Message } from './messages.js';

type Greeting = (send: (value?: unknown) => void) => unknown;

/** The events that the host has asked for. No other is sent. */
export class Subscriptions {
  readonly #post: (message: Message) => void;
  /** For each event, the host's names for its callbacks. One of them may be `undefined`. */
  readonly #listeners = new Map<string, Set<unknown>>();
  readonly #greetings = new Map<string, Greeting>();

  constructor(post: (message: Message) => void) {
    this.#post = post;
  }

  add(event: string, listener: unknown): void {
    const listeners = this.#listeners.get(event) ?? new Set();
    this.#listeners.set(event, listeners.add(listener));
    this.#greetings.get(event)?.((value) => this.#post({ event, listener, value }));
  }

  /** Without a listener, it removes all those of the event. */
  remove(event: string, listener: unknown): void {
    if (listener === undefined || listener === null) this.#listeners.delete(event);
    else this.#listeners.get(event)?.delete(listener);
  }

  emit(event: string, value?: unknown): void {
    for (const listener of this.#listeners.get(event) ?? []) this.#post({ event, listener, value });
  }

  /** Calls back for each new subscriber to the event, with a function that sends it to that one alone. */
  onAdd(event: string, greeting: Greeting): void {
    this.#greetings.set(event, greeting);
  }
}
