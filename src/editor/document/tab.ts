// Which editors are open in this browser. Each holds a lock, which the browser frees also when a tab crashes.
import { listen } from '../../common/scope.js';

/** What the drafts need of a window. */
export type Tab = EventTarget & Pick<Window, 'localStorage' | 'sessionStorage' | 'navigator' | 'location'>;

const LOCK = 'metacast-editor:';

/** A page that is not a secure context has no locks. */
const locksOf = ({ navigator }: Tab): LockManager | undefined => navigator.locks;

/** The id of a later editor sorts after that of an earlier one. */
export const newEditorId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2);

/** Counts this editor as open until the signal aborts. */
export function announceEditor(tab: Tab, id: string, signal: AbortSignal): void {
  const ended = new Promise((resolve) => listen(signal, 'abort', resolve));
  // A browser that forbids storage refuses locks too, and the user is warned of that.
  locksOf(tab)
    ?.request(LOCK + id, () => ended)
    .catch(() => {});
}

/** The ids of the editors that are known to be open. */
export async function openEditors(tab: Tab): Promise<string[]> {
  const locks = await locksOf(tab)
    ?.query()
    .catch(() => undefined);
  return (locks?.held ?? []).flatMap(({ name }) => (name?.startsWith(LOCK) ? name.slice(LOCK.length) : []));
}
