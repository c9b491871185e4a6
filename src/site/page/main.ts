// What every page of a published site runs.
import { showWhereIWas } from './where-i-was.js';

/** It never goes on by itself: a viewer may still be writing. */
function offerNextAtEnd(player: HTMLElement, offer: HTMLElement): void {
  player.addEventListener('ended', () => (offer.hidden = false));
  for (const type of ['play', 'seeking']) player.addEventListener(type, () => (offer.hidden = true));
}

/** A server that hides `.html` may drop the query as it redirects `index.html`, and surely knows a folder's address. */
function searchWithoutRedirect(form: HTMLFormElement): void {
  if (!location.pathname.endsWith('.html')) form.action = new URL('.', form.action).href;
}

showWhereIWas();
// The page may come back from the browser's cache, and the lecture may play in another tab.
addEventListener('pageshow', ({ persisted }) => persisted && showWhereIWas());
document.addEventListener('visibilitychange', () => document.hidden || showWhereIWas());

const player = document.querySelector<HTMLElement>('metacast-player');
for (const type of ['pause', 'ended', 'complete']) player?.addEventListener(type, showWhereIWas);
const offer = document.querySelector<HTMLElement>('#up-next a');
if (player && offer) offerNextAtEnd(player, offer);

const form = document.querySelector<HTMLFormElement>('.site-header form[action]');
if (form) searchWithoutRedirect(form);
