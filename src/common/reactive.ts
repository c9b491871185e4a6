import { effect, signal, untracked } from '@preact/signals-core';
import { until } from './scope.js';

/** An object whose fields are signals: an effect or a view that reads one runs again when that one changes. */
export function reactive<Fields extends object>(initial: Fields): Fields {
  const fields = {} as Fields;
  for (const [name, first] of Object.entries(initial)) {
    const field = signal<unknown>(first);
    Object.defineProperty(fields, name, {
      enumerable: true,
      get: () => field.value,
      set: (value: unknown) => (field.value = value),
    });
  }
  return fields;
}

/** Stands for a value that lives outside the signals, such as the video's clock. */
export class Trigger {
  readonly #count = signal(0);

  /** Call this where the value is read. */
  track(): void {
    void this.#count.value;
  }

  /** Call this when the value has changed. */
  fire(): void {
    this.#count.value = this.#count.peek() + 1;
  }
}

/** Calls back whenever `read` gives another answer than it did last. What the callback reads is not watched. */
export function onChange<Value>(read: () => Value, callback: (value: Value) => void): void {
  let last = untracked(read);
  effect(() => {
    const value = read();
    if (value === last) return;
    last = value;
    untracked(() => callback(value));
  });
}

/** Resolves when a condition on signals holds. */
export const whenTrue = (condition: () => boolean, abort: AbortSignal): Promise<void> =>
  until(abort, (done, scope) => {
    const stop = effect(() => {
      if (condition()) done();
    });
    scope.addEventListener('abort', stop);
  });
