import { linkTime, parseTime } from '../format/timecode.js';
import type { Session } from '../playback/session.js';
import type { ViewState } from '../ui/view-state.js';

const withoutHash = (address: string): string => address.split('#')[0]!;

/** The time that `#t=90` or `#t=1:30` names, if this player follows such links. */
export function linkedTime(host: HTMLElement, hash = location.hash): number | undefined {
  const seconds = parseTime(new URLSearchParams(hash.slice(1)).get('t') ?? '');
  return host.hasAttribute('deep-link') && seconds >= 0 ? seconds : undefined;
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

export async function copyLink(session: Session, view: ViewState): Promise<void> {
  const link = `${withoutHash(location.href)}#t=${timeToShare(session)}`;
  try {
    await navigator.clipboard.writeText(link);
    view.chosen.notice = 'copied';
  } catch {
    // An http: page or a frame may have no clipboard.
    prompt(view.text.copyLink, link);
  }
}
