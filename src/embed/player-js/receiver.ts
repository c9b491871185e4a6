import { isAbort } from '../../common/scope.js';
import type { MetaCastPlayer } from '../../index.js';
import { ERROR_CODES, EVENTS, forwardEvents } from './events.js';
import { readMessage, writeMessage, type Message } from './messages.js';
import { commandsOf, gettersOf, untilMetadata } from './methods.js';
import { Subscriptions } from './subscriptions.js';

/** A frame's parent never changes, so its origin need not be named. A sandboxed parent has none. */
const post = (message: Message): void => parent.postMessage(writeMessage(message), '*');

/** Milliseconds that `ready` waits for the metadata. With `preload="none"`, and on iOS, that may come only after Play. */
const READY_WITHIN = 2000;

/**
 * Lets the page that frames this one control the player by Player.js. The library's own receiver will not do: it takes
 * orders from any window of the referrer's origin, and from none when the host sends no referrer.
 */
export async function receivePlayerJs(player: MetaCastPlayer): Promise<void> {
  if (parent === window) return;
  // The client knows its frame by this address.
  const src = location.href;
  await customElements.whenDefined('metacast-player');

  const subscriptions = new Subscriptions(post);
  const getters = gettersOf(player);
  const commands = commandsOf(player);
  const reportError = (code: number, msg: string): void => subscriptions.emit('error', { code, msg });

  async function answer({ method = '', value, listener }: Message): Promise<void> {
    const getter = getters.get(method);
    const command = commands.get(method);
    if (method === 'addEventListener') subscriptions.add(String(value), listener);
    else if (method === 'removeEventListener') subscriptions.remove(String(value), listener);
    else if (getter) post({ event: method, listener, value: await getter() });
    else if (command) await command(value);
    else reportError(ERROR_CODES.methodNotSupported, `There is no method "${method}".`);
  }

  addEventListener('message', ({ source, data }) => {
    const message = source === parent ? readMessage(data) : undefined;
    if (!message?.method) return;
    answer(message).catch((cause: Error) => {
      // A pause that comes before the picture moves aborts `play()`, and is no fault.
      if (!isAbort(cause)) reportError(ERROR_CODES.other, `${message.method}: ${cause.message}`);
    });
  });
  forwardEvents(player, subscriptions);

  await Promise.race([untilMetadata(player), new Promise((resolve) => setTimeout(resolve, READY_WITHIN))]);
  const methods = [...getters.keys(), ...commands.keys(), 'addEventListener', 'removeEventListener'];
  const ready = { src, events: EVENTS, methods };
  post({ event: 'ready', value: ready });
  subscriptions.emit('ready', ready);
  subscriptions.onAdd('ready', (send) => send(ready));
}
