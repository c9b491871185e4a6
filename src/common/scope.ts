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

/** Resolves at the next event of one of the space-separated types. */
export const nextEvent = (target: EventTarget, types: string, signal: AbortSignal): Promise<void> =>
  until(signal, (done, scope) => listen(target, types, () => done(), scope));

export const isAbort = (cause: unknown): boolean => cause instanceof DOMException && cause.name === 'AbortError';

/** For the `catch` of work that nothing waits for. Any failure but an abort stays unhandled, so the browser reports it. */
export function ignoreAbort(cause: unknown): void {
  if (!isAbort(cause)) throw cause;
}

/** For work that is begun early. A failure goes to whoever awaits it later, and is not reported as unhandled meanwhile. */
export function awaitedLater<Result>(work: Promise<Result>): Promise<Result> {
  void Promise.allSettled([work]);
  return work;
}
