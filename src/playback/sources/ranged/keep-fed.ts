import { listen, nested } from '../../../common/scope.js';
import { Feed, type FeedParts } from './feed.js';
import { Stock } from './stock.js';

/** Seconds of real time ahead within which dropped data is fetched again. */
const NEEDED_SOON = 15;
/** Seconds beyond the playhead that a decoder may have taken already. */
const DECODED_AHEAD = 1;

/** Runs one feed at a time. A jump out of what it covers begins another, and so does data that the browser drops. */
export function keepFed(parts: FeedParts, onFailure: (cause: unknown) => void, signal: AbortSignal): void {
  const { movie, buffers, playhead } = parts;
  const { video } = playhead;
  let stock: Stock;
  let stop: AbortController | undefined;

  const replaceFeed = (from = new Stock(playhead.position, !!movie.picture)): Feed => {
    stop?.abort();
    const scope = (stop = nested(signal)).signal;
    stock = from;
    return new Feed(parts, stock, (cause) => scope.aborted || onFailure(cause), scope);
  };

  const followJump = (): void => {
    if (!stock.covers(playhead.position, playhead.buffered)) replaceFeed().start();
  };

  const replaceDropped = (): void => {
    const { position, buffered } = playhead;
    stock.noteBuffered(buffered);
    const dropped = stock.firstDropped(position, buffered);
    // The system is short of memory, so what it has dropped is fetched only when it is soon needed.
    if (!dropped || playhead.distanceTo(dropped.from) > NEEDED_SOON * Math.max(video.playbackRate, 1)) return;
    if (dropped.entry > position + DECODED_AHEAD) replaceFeed(stock.upTo(dropped.from)).start();
    // If the frames that are being decoded are replaced, Chromium's picture stands still until the next keyframe.
    else replaceFeed().start({ seeksAnew: true });
  };

  replaceFeed().start();
  listen(playhead, 'jump', followJump, signal);
  listen(video, 'timeupdate play seeking waiting', replaceDropped, signal);
  buffers.watchSystem(replaceDropped, signal);
}
