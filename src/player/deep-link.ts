import { timeIn, timeInQuery } from '../format/link-time.js';
import { linkTime } from '../format/timecode.js';
import type { Session } from '../playback/session.js';
import type { ViewState } from '../ui/view-state.js';

const withoutHash = (address: string): string => address.split('#')[0]!;

/** A link to a moment that the page's address holds. */
export interface Link {
  time: number;
  /** Whether it is `?t=`, which may yet prove to lie past the end, and so to be no link. */
  isInQuery: boolean;
  /** The address, without a `#…` that has nothing to do with the link. */
  address: string;
}

export const followsLinks = (host: HTMLElement): boolean => host.hasAttribute('deep-link');

/** The link in the page's address, if this player follows such links. `#t=` goes before `?t=`. */
export function linkInAddress(host: HTMLElement, duration?: number): Link | undefined {
  const { href, hash, search } = location;
  const inHash = timeIn(hash);
  const time = inHash ?? timeInQuery(search, duration);
  if (time === undefined || !followsLinks(host)) return undefined;
  const isInQuery = inHash === undefined;
  return { time, isInQuery, address: isInQuery ? withoutHash(href) : href };
}

/** The `#…` of the link to this very page that a click follows, if it follows one in this window. */
export function clickedHash(event: MouseEvent): string | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link || link.isContentEditable || withoutHash(link.href) !== withoutHash(location.href)) return undefined;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || link.target === '_blank';
  return opensElsewhere ? undefined : link.hash;
}

/** The position in whole seconds, but not before the start of the present chapter or slide. */
function timeToShare({ position, chapters, chapterIndex, slides, slideIndex }: Session): number {
  const start = Math.max(chapters[chapterIndex]?.start ?? 0, slides[slideIndex]?.start ?? 0);
  return Math.max(Math.floor(position), linkTime(start));
}

/** The page's address at the present moment, without a `?t=` that names another. */
export function linkToMoment(session: Session): string {
  const url = new URL(location.href);
  if (timeInQuery(url.search, session.duration) !== undefined) {
    // `searchParams` would write the other parameters anew, and one of them may be a signature.
    const parameters = url.search.slice(1).split('&');
    url.search = parameters.filter((parameter) => !parameter.startsWith('t=')).join('&');
  }
  url.hash = `t=${timeToShare(session)}`;
  return url.href;
}

export async function copyLink(session: Session, view: ViewState): Promise<void> {
  const link = linkToMoment(session);
  try {
    await navigator.clipboard.writeText(link);
    view.chosen.notice = 'copied';
  } catch {
    // An http: page or a frame may have no clipboard.
    prompt(view.text.copyLink, link);
  }
}
