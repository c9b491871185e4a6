import { Alarm, type Clock } from '../../common/clock.js';
import { listen, until } from '../../common/scope.js';

interface Options {
  /** Seconds that the image has to begin. */
  patience: number;
  clock: Clock;
  signal: AbortSignal;
}

/** An image tells nothing of its progress, so one that has begun gets this many times as long to end. */
const TIME_TO_END = 8;

/** One try at an image, which is then decoded. It is `silent` if it has not come in time. */
export async function loadImage(url: string, options: Options): Promise<HTMLImageElement | 'failed' | 'silent'> {
  const { patience, clock, signal } = options;
  // A new element for each address: Firefox refuses to decode an image whose earlier address has failed.
  const image = new Image();
  let hasEnded = false;
  try {
    hasEnded = await until<boolean>(signal, (done, scope) => {
      const alarm = new Alarm(clock, scope);
      const giveUp = (): void => done(false);
      alarm.set(patience, () => (image.naturalWidth ? alarm.set(patience * TIME_TO_END, giveUp) : giveUp()));
      listen(image, 'load error', () => done(true), scope);
      image.src = url;
    });
  } finally {
    if (!hasEnded) image.removeAttribute('src');
  }
  if (!hasEnded) return 'silent';
  // Only now: Chromium never settles the decoding of a cancelled download, which keeps the whole player in memory.
  // Decoding may be refused for lack of memory, and the image then still shows.
  await image.decode().catch((cause: Error) => {
    if (cause.name !== 'EncodingError') throw cause;
  });
  signal.throwIfAborted();
  return image.naturalWidth ? image : 'failed';
}
