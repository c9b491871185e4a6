/** Listens to each of the space-separated event types until the signal aborts. */
export function listen(
  target: EventTarget,
  types: string,
  listener: (event: Event) => void,
  signal?: AbortSignal,
  capture?: boolean,
): void {
  for (const type of types.split(' ')) target.addEventListener(type, listener, { signal, capture });
}

/** A controller that also aborts when its parent does. */
export function nested(parent: AbortSignal): AbortController {
  const child = new AbortController();
  if (parent.aborted) child.abort();
  listen(parent, 'abort', () => child.abort(), child.signal);
  return child;
}

/** Waits until `start` calls `done`, then ends whatever it hung on `scope`. Rejects if the signal aborts first. */
export async function until<Result = void>(
  signal: AbortSignal,
  start: (done: (result: Result) => void, scope: AbortSignal) => void,
): Promise<Result> {
  signal.throwIfAborted();
  const scope = nested(signal);
  try {
    const result = await new Promise<Result>((resolve, reject) => {
      listen(scope.signal, 'abort', () => reject(scope.signal.reason as Error));
      start(resolve, scope.signal);
    });
    signal.throwIfAborted();
    return result;
  } finally {
    scope.abort();
  }
}

/** One timer, which setting replaces and the signal, if any, ends. */
export class Alarm {
  readonly #signal?: AbortSignal;
  #timer?: number;

  constructor(signal?: AbortSignal) {
    this.#signal = signal;
    if (signal) listen(signal, 'abort', () => this.clear());
  }

  set(seconds: number, action: () => void): void {
    this.clear();
    if (!this.#signal?.aborted) this.#timer = setTimeout(action, seconds * 1000);
  }

  clear(): void {
    clearTimeout(this.#timer);
  }
}

export const sleep = (seconds: number, signal: AbortSignal): Promise<void> =>
  until(signal, (done, scope) => new Alarm(scope).set(seconds, done));

export const ignore = (): void => {};
