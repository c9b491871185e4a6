type Task<Result> = (signal: AbortSignal) => Promise<Result>;

/** Runs tasks side by side. The first to fail stops the others, and its error is thrown only once all have ended. */
export async function together<Results extends unknown[]>(
  signal: AbortSignal,
  tasks: [...{ [Index in keyof Results]: Task<Results[Index]> }],
): Promise<Results> {
  const failure = new AbortController();
  const either = AbortSignal.any([signal, failure.signal]);
  const results = await Promise.all(tasks.map((task) => task(either).catch((error) => failure.abort(error))));
  either.throwIfAborted();
  return results as Results;
}
