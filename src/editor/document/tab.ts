// Which editors are open in this browser. Each holds a lock, which the browser frees also when a tab crashes.
import { listen, nextEvent } from '../../common/scope.js';

/** What the drafts need of a window. */
export type Tab = EventTarget & Pick<Window, 'localStorage' | 'sessionStorage' | 'navigator' | 'location'>;

const LOCK = 'metacast-editor:';

/** A page that is not a secure context has no locks. */
const locksOf = ({ navigator }: Tab): LockManager | undefined => navigator.locks;

/** The id of a later editor sorts after that of an earlier one. */
export const newEditorId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2);

/** Counts this editor as open until the signal aborts, but not while its page only waits behind the Back button. */
export function announceEditor(tab: Tab, id: string, signal: AbortSignal): void {
  const hold = (): void => {
    // An abort rejects. So does a browser that forbids storage, of which the user is warned anyway.
    const hidden = nextEvent(tab, 'pagehide', signal).catch(() => {});
    locksOf(tab)
      ?.request(LOCK + id, () => hidden)
      .catch(() => {});
  };
  hold();
  listen(tab, 'pageshow', (event) => (event as PageTransitionEvent).persisted && hold(), signal);
}

/** Resolves once one of `openEditors` is no longer open. */
export async function whenClosed(tab: Tab, id: string): Promise<void> {
  await locksOf(tab)?.request(LOCK + id, { mode: 'shared' }, () => {});
}

/** The ids of the editors that are known to be open. */
export async function openEditors(tab: Tab): Promise<string[]> {
  const locks = await locksOf(tab)
    ?.query()
    .catch(() => undefined);
  const held = (locks?.held ?? []).filter(({ mode }) => mode === 'exclusive');
  return held.flatMap(({ name }) => (name?.startsWith(LOCK) ? name.slice(LOCK.length) : []));
}
