// What `metacast-player.html` runs. It comes before the player's script, so its checks run while that one loads.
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

async function openLecture(): Promise<void> {
  if (location.protocol === 'file:')
    throw new Refusal('This page needs a web server. From disk it can read no lecture.');
  const { attributes, mistakes } = readParameters(new URL(location.href));
  const src = attributes.get('src')!;
  if (await leavesOrigin(src)) throw new Refusal(`“${src}” redirects to another site, perhaps for a login.`);

  const player = document.createElement('metacast-player');
  player.lang = navigator.language;
  for (const [name, value] of attributes) player.setAttribute(name, value);
  player.addEventListener('loadedmetadata', () => (document.title = player.metacast?.title ?? document.title));
  document.querySelector('main')!.append(player);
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
  show('refusal', cause.message);
});
