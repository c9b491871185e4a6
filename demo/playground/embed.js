// The attributes that the visitor has set, and the code that embeds a player with them.
import { escapeXml } from '../../dist/lib/format/write/serialize.js';

const form = document.querySelector('#attributes');
const markup = document.querySelector('#markup');
const copied = document.querySelector('#copied');

/** Each attribute of the form with its value, or `null` where it is not set. */
export const chosenAttributes = () =>
  Object.fromEntries(
    [...form.elements].map(({ name, type, value, checked }) => [
      name,
      type === 'checkbox' ? (checked ? value : null) : value.trim() || null,
    ]),
  );

export function showEmbedCode(name) {
  const written = Object.entries({ src: encodeURIComponent(name), ...chosenAttributes() })
    .filter(([, value]) => value !== null)
    .map(([key, value]) => (value ? ` ${key}="${escapeXml(value)}"` : ` ${key}`));
  markup.textContent = `<script src="metacast-player.js" defer></script>\n<metacast-player${written.join('')}></metacast-player>`;
  copied.textContent = '';
}

document.querySelector('#copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(markup.textContent);
    copied.textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(markup);
    copied.textContent = 'Selected: copy it with the keyboard.';
  }
});
