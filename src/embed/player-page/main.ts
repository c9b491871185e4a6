// What `metacast-player.html` runs. It comes before the player's script, so its checks run while that one loads.
import type { MetaCastPlayer } from '../../index.js';
import { untilMetadata } from '../player-js/methods.js';
import { receivePlayerJs } from '../player-js/receiver.js';
import { readParameters, Refusal } from './parameters.js';
import { leavesOrigin } from './redirects.js';

/** Shows one of the page's two hidden messages. */
function show(id: 'refusal' | 'mistakes', text: string): HTMLElement {
  const message = document.getElementById(id)!;
  message.querySelector('p')!.textContent = text;
  message.hidden = false;
  return message;
}

async function showTitle(player: MetaCastPlayer): Promise<void> {
  await untilMetadata(player);
  document.title = player.metacast?.title ?? document.title;
}

async function refuseRedirect(address: string | undefined): Promise<void> {
  if (address && (await leavesOrigin(address))) {
    throw new Refusal(`“${address}” redirects to another site, perhaps for a login.`);
  }
}

async function openLecture(): Promise<void> {
  if (location.protocol === 'file:') {
    throw new Refusal('This page needs a web server. From disk it can read no lecture.');
  }
  const { attributes, mistakes } = readParameters(new URL(location.href));
  const player = document.createElement('metacast-player');
  player.lang = navigator.language;
  for (const [name, value] of attributes) player.setAttribute(name, value);

  // The lecture loads while its addresses are checked, but is neither seen nor heard until they have passed.
  player.removeAttribute('autoplay');
  player.style.visibility = 'hidden';
  document.querySelector('main')!.append(player);
  await Promise.all(['src', 'poster'].map((name) => refuseRedirect(attributes.get(name))));
  player.style.visibility = '';
  player.toggleAttribute('autoplay', attributes.has('autoplay'));

  void showTitle(player);
  if (mistakes.length) {
    const message = show('mistakes', mistakes.join(' '));
    message.querySelector('button')!.addEventListener('click', () => {
      message.hidden = true;
      player.focus();
    });
  }
  await receivePlayerJs(player);
}

openLecture().catch((cause: unknown) => {
  if (!(cause instanceof Refusal)) throw cause;
  document.querySelector('metacast-player')?.remove();
  show('refusal', cause.message);
});
