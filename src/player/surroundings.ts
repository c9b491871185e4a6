import { listen } from '../common/scope.js';
import type { Page } from '../playback/session.js';
import { isSlotted } from '../ui/slots.js';
import { watchBoxSize } from './box-size.js';
import { clickedHash } from './deep-link.js';
import { isFullscreen } from './fullscreen.js';
import type { Locale } from './locale.js';
import { connectMediaSession, type ControlledPlayer } from './media-session.js';
import type { ResumeStorage } from './resume-storage.js';
import type { UsedLink } from './used-link.js';

/** The parts and commands of a player that a change in the page concerns. */
interface PlayerOnPage extends ControlledPlayer {
  readonly element: HTMLElement;
  readonly page: Page;
  readonly locale: Locale;
  readonly resume: ResumeStorage;
  readonly usedLink: UsedLink;
  reload(): void;
  onChildren(): void;
  followHash(hash: string): void;
}

/** Follows the page around a player, until the signal says that the player has left it. */
export function watchSurroundings(player: PlayerOnPage, signal: AbortSignal): void {
  const { element, page, session, view, locale, resume, usedLink } = player;
  const observe = (target: Node, options: MutationObserverInit, callback: MutationCallback): void => {
    const observer = new MutationObserver(callback);
    observer.observe(target, { subtree: true, ...options });
    listen(signal, 'abort', () => observer.disconnect());
  };

  observe(element, { attributes: true, childList: true, characterData: true }, (changes) => {
    const records = changes.filter(({ target }) => !isSlotted(target, element));
    if (records.some(({ attributeName }) => attributeName?.startsWith('publishid-'))) player.reload();
    if (records.some(({ attributeName, target }) => !attributeName || target !== element)) player.onChildren();
  });
  for (const root of new Set([document, element.getRootNode()])) {
    observe(root, { attributeFilter: ['lang', 'dir'] }, (records) => {
      // `contains` does not look into shadow roots.
      if (element.getRootNode() !== root || records.some(({ target }) => target.contains(element))) locale.refresh();
    });
  }

  const on = (target: EventTarget, types: string, listener: (event: Event) => void): void =>
    listen(target, types, listener, signal);
  on(window, 'online', () => session.noteOnline());
  on(window, 'hashchange', () => player.followHash(location.hash));
  // The address does not change at a second click on a link, nor where the page's own script takes the click.
  const onClick = (event: Event): void => {
    const hash = clickedHash(event as MouseEvent);
    if (hash) player.followHash(hash);
  };
  listen(window, 'click', onClick, signal, true);
  on(session.events, 'play seeking', () => usedLink.markUsed());
  on(window, 'pagehide', () => resume.save());
  on(document, 'visibilitychange', () => resume.save());
  on(element, 'fullscreenchange', () => (view.chosen.fullscreen = isFullscreen(element)));
  on(document, 'pointerdown', (event) => {
    if (!event.composedPath().includes(element)) view.chosen.popup = undefined;
  });
  watchBoxSize(element, page, view, signal);
  connectMediaSession(player, signal);
}
