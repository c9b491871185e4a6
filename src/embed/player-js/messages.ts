// The messages of Player.js: https://github.com/embedly/player.js/blob/master/SPEC.rst

const CONTEXT = 'player.js';
/** That of the published client. */
const VERSION = '0.0.11';

/** A host sends `method`, and the player `event`. The answer to a getter has the getter's name as its `event`. */
export interface Message {
  method?: string;
  event?: string;
  value?: unknown;
  /** The host's own name for a callback, which it gets back with each answer or event. */
  listener?: unknown;
}

export const writeMessage = (message: Message): string =>
  JSON.stringify({ context: CONTEXT, version: VERSION, ...message });

/** Gives nothing for the many other messages that a window gets. */
export function readMessage(data: unknown): Message | undefined {
  try {
    const message = (typeof data === 'string' ? JSON.parse(data) : data) as Message & { context?: unknown };
    return message.context === CONTEXT ? message : undefined;
  } catch {
    return undefined;
  }
}
