import { constants } from 'node:os';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Is aborted by the next interrupt, which then does not end the process. */
export function watchInterrupts(): AbortSignal {
  const interruption = new AbortController();
  for (const name of INTERRUPTS) process.on(name, () => interruption.abort(name));
  return interruption.signal;
}

/** The exit status by which a shell knows the interrupt. */
export const statusAfter = ({ reason }: AbortSignal): number =>
  128 + constants.signals[reason as (typeof INTERRUPTS)[number]];
