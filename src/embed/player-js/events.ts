import { DEFAULT_COMPLETE_AT, parseCompleteAt } from '../../format/complete-at.js';
import { listRanges } from '../../common/ranges.js';
import { listen } from '../../common/scope.js';
import type { MetaCastPlayer, MetaCastPlayerError } from '../../index.js';
import type { Subscriptions } from './subscriptions.js';

export const EVENTS = ['ready', 'play', 'pause', 'ended', 'timeupdate', 'progress', 'seeked', 'error', 'complete'];

export const ERROR_CODES = { other: -1, playbackNotSupported: 1, methodNotSupported: 2 };

/** Milliseconds between looks at the buffer. The element has no event for it. */
const PROGRESS_INTERVAL = 500;

const errorValue = ({ code, message }: MetaCastPlayerError): { code: number; msg: string } => ({
  code: code === 'no-playable-video' ? ERROR_CODES.playbackNotSupported : ERROR_CODES.other,
  msg: message,
});

/** Tells how far the buffer reaches from the position, whenever that has changed. */
function reportProgress(player: MetaCastPlayer, subscriptions: Subscriptions): void {
  let reported: number | undefined;
  setInterval(() => {
    const [, seconds] = listRanges(player.buffered).find(([, end]) => end >= player.currentTime) ?? [];
    if (seconds === undefined || seconds === reported) return;
    reported = seconds;
    subscriptions.emit('progress', { seconds, duration: player.duration });
  }, PROGRESS_INTERVAL);
}

/**
 * Passes the element's events on. A host can subscribe only after `ready`, and by then the lecture may have failed, or
 * be complete from an earlier visit, so those two are also told to whoever subscribes later.
 */
export function forwardEvents(player: MetaCastPlayer, subscriptions: Subscriptions): void {
  listen(player, 'play pause ended', ({ type }) => subscriptions.emit(type));
  listen(player, 'timeupdate seeked', ({ type }) =>
    subscriptions.emit(type, { seconds: player.currentTime, duration: player.duration }),
  );

  listen(player, 'error', () => player.error && subscriptions.emit('error', errorValue(player.error)));
  subscriptions.onAdd('error', (send) => player.error && send(errorValue(player.error)));

  // This script may have come after the event.
  let isComplete =
    player.duration > 0 &&
    player.watched >= (parseCompleteAt(player.getAttribute('complete-at')) ?? DEFAULT_COMPLETE_AT);
  listen(player, 'complete', () => {
    if (!isComplete) subscriptions.emit('complete');
    isComplete = true;
  });
  subscriptions.onAdd('complete', (send) => isComplete && send());

  let isReportingProgress = false;
  subscriptions.onAdd('progress', () => {
    if (!isReportingProgress) reportProgress(player, subscriptions);
    isReportingProgress = true;
  });
}
