import { parseTime } from '../format/timecode.js';
import type { Session } from '../playback/session.js';
import type { ViewState } from '../ui/view-state.js';

/** The time that `#t=90` or `#t=1:30` in the page's address names, if this player follows such links. */
export function linkedTime(host: HTMLElement): number | undefined {
  const seconds = parseTime(new URLSearchParams(location.hash.slice(1)).get('t') ?? '');
  return host.hasAttribute('deep-link') && seconds >= 0 ? seconds : undefined;
}

export async function copyLink(session: Session, view: ViewState): Promise<void> {
  const link = `${location.href.split('#')[0]}#t=${Math.floor(session.position)}`;
  try {
    await navigator.clipboard.writeText(link);
    view.chosen.notice = 'copied';
  } catch {
    // An http: page or a frame may have no clipboard.
    prompt(view.text.copyLink, link);
  }
}
