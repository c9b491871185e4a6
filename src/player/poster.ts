import { computed } from '@preact/signals-core';
import { safeUrl } from '../format/addresses.js';
import { parseTime } from '../format/timecode.js';
import type { Page, Session } from '../playback/session.js';

/**
 * Gives a function for the poster's address. The poster stands for the beginning, or for the `start` that the page has
 * chosen along with it. At any other position it gives way to that moment's frame, if one is to come.
 */
export function posterOf(page: Page, session: Session): () => string | undefined {
  // A view that reads this, and not the position, rests while the lecture plays.
  const isAtOpening = computed(() => {
    const { position, duration = Infinity } = session;
    const start = parseTime(page.attribute('start')?.trim() ?? '');
    return position === 0 || position === Math.min(start, duration);
  });

  return () => {
    const poster = page.attribute('poster');
    if (!poster || !session.state.cast) return undefined;
    const expectsFrame = session.readyState > 0 ? session.surface.hasPicture : session.isPending;
    if (expectsFrame && !isAtOpening.value) return undefined;
    return poster.startsWith('data:image/') ? poster : safeUrl(poster, document.baseURI);
  };
}
