import { listen } from '../playback/scope.js';
import type { Store } from '../ui/store.js';
import { linkedTime } from './deep-link.js';
import { isFullscreen } from './fullscreen.js';
import type { Loader } from './loader.js';
import type { Locale } from './locale.js';
import { connectMediaSession } from './media-session.js';
import type { Memory } from './resume-storage.js';

interface Parts {
  store: Store;
  loader: Loader;
  locale: Locale;
  memory: Memory;
}

/** Follows the page around a player, until the signal says that the player has left it. */
export function watchSurroundings(
  host: HTMLElement,
  { store, loader, locale, memory }: Parts,
  signal: AbortSignal,
): void {
  const { lecture, transport, view } = store;
  const observe = (target: Node, options: MutationObserverInit, callback: MutationCallback): void => {
    const observer = new MutationObserver(callback);
    observer.observe(target, { subtree: true, ...options });
    listen(signal, 'abort', () => observer.disconnect());
  };

  observe(host, { attributes: true, childList: true, characterData: true }, (records) => {
    if (records.some(({ attributeName }) => attributeName?.startsWith('publishid-'))) loader.reload();
    if (records.some(({ attributeName, target }) => !attributeName || target !== host)) loader.onChildren();
  });
  for (const root of new Set([document, host.getRootNode()])) {
    observe(root, { attributeFilter: ['lang', 'dir'] }, (records) => {
      if (records.some(({ target }) => target.contains(host) || host.getRootNode() !== root)) void locale.refresh();
    });
  }

  const on = (target: EventTarget, types: string, listener: (event: Event) => void): void =>
    listen(target, types, listener, signal);
  on(window, 'online', () => {
    if (lecture.error || lecture.stalled) loader.retry();
    else store.deck.reset();
    store.bus.change();
  });
  on(window, 'hashchange', () => {
    const time = linkedTime(host);
    if (time !== undefined) transport.seek(time);
  });
  on(window, 'pagehide', () => memory.save());
  on(document, 'visibilitychange', () => memory.save());
  on(host, 'fullscreenchange', () => store.set({ fullscreen: isFullscreen(host) }));
  on(
    document,
    'pointerdown',
    (event) => view.popup && !event.composedPath().includes(host) && store.set({ popup: undefined }),
  );
  connectMediaSession(store, signal);
}
