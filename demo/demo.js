// Applies the demo's options to its player, keeps them in the address, and shows the markup that gives the same result.
import { EXAMPLES } from './examples.js';

/** `light` and `dark` are built in; the classes are those of themes.css. */
const THEMES = {
  light: { theme: 'light' },
  dark: { theme: 'dark' },
  paper: { theme: 'light', class: 'paper' },
  neon: { theme: 'dark', class: 'neon' },
};

const COPIED_NOTICE_MS = 2000;

const form = document.querySelector('#options');
const player = document.querySelector('metacast-player');
const markup = document.querySelector('#markup');

const chosenOptions = () => Object.fromEntries(new FormData(form));
const DEFAULTS = chosenOptions();

/** Applies the options that the address names. A value that the form does not offer is ignored. */
function followAddress() {
  const query = new URLSearchParams(location.search);
  form.reset();
  for (const choice of form.querySelectorAll('input, option')) {
    const field = choice.closest('[name]');
    if (query.get(field.name) === choice.value) form.elements[field.name].value = choice.value;
  }
  applyOptions();
}

/** The player copies its links from the address. A `#t=` is dropped, since it was a moment of the example before. */
function writeAddress() {
  const changed = Object.entries(chosenOptions()).filter(([name, value]) => value !== DEFAULTS[name]);
  const address = new URL(location.pathname, location.href);
  address.search = new URLSearchParams(changed);
  history.replaceState(null, '', address);
}

function showMarkup(attributes, chunk) {
  const written = Object.entries(attributes).map(([name, value]) => (value ? ` ${name}="${value}"` : ''));
  const track = player.querySelector('track');
  markup.textContent =
    '<script src="metacast-player.js" defer></script>\n' +
    `<link rel="preload" href="${attributes.src}" as="fetch" crossorigin>\n` +
    (chunk ? `<link rel="modulepreload" href="metacast-player-${chunk}.js">\n` : '') +
    `<metacast-player${written.join('')} resume deep-link>${track ? `\n  ${track.outerHTML}\n` : ''}</metacast-player>`;
}

function setCaptions(src) {
  if (player.querySelector('track')?.getAttribute('src') === src) return;
  const track = src && Object.assign(document.createElement('track'), { src, srclang: 'en', label: 'English' });
  player.replaceChildren(...(track ? [track] : []));
}

function applyOptions() {
  const { example, theme, language } = chosenOptions();
  const { src, type, captions, chunk } = EXAMPLES[example];
  const attributes = {
    src,
    type,
    theme: THEMES[theme]?.theme,
    class: THEMES[theme]?.class,
    lang: language === 'en' ? undefined : language,
    dir: language === 'ar' ? 'rtl' : undefined,
  };

  setCaptions(captions);
  for (const [name, value] of Object.entries(attributes)) {
    if (!value) player.removeAttribute(name);
    // Setting `src` again would restart the lecture at each change of theme.
    else if (player.getAttribute(name) !== value) player.setAttribute(name, value);
  }

  for (const note of document.querySelectorAll('[data-example]')) note.hidden = note.dataset.example !== example;
  document.querySelector('#document').href = src;
  document.querySelector('#editor').search = location.search;
  document.querySelector('#theme-note').hidden = !attributes.class;
  showMarkup(attributes, chunk);
}

async function copyMarkup() {
  const notice = document.querySelector('#copied');
  try {
    await navigator.clipboard.writeText(markup.textContent);
    notice.textContent = 'Copied';
    setTimeout(() => (notice.textContent = ''), COPIED_NOTICE_MS);
  } catch {
    // A page on plain http has no clipboard.
    getSelection().selectAllChildren(markup);
    notice.textContent = 'Selected';
  }
}

document.querySelector('#copy').addEventListener('click', copyMarkup);
document.querySelector('#moment').addEventListener('click', () => player.scrollIntoView());
form.addEventListener('change', () => {
  writeAddress();
  applyOptions();
});
window.addEventListener('popstate', followAddress);
followAddress();
