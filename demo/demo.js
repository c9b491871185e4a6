// Applies the demo's options to its player, and shows the markup that gives the same result.

const EXAMPLES = {
  webinar: { src: 'talk/webinar.xml' },
  dual: { src: 'talk/dual.xml' },
  chaptered: { src: 'talk/chaptered.xml', captions: 'talk/subtitles/english.vtt' },
  video: { src: 'talk/webinar.xml', type: 'video' },
  hls: { src: 'talk/hls.xml', chunk: 'hls' },
  uncut: { src: 'talk/video.xml' },
};

/** `light` and `dark` are built in; the classes are those of themes.css. */
const THEMES = {
  light: { theme: 'light' },
  dark: { theme: 'dark' },
  paper: { theme: 'light', class: 'paper' },
  neon: { theme: 'dark', class: 'neon' },
};

const form = document.querySelector('#options');
const player = document.querySelector('metacast-player');

function showMarkup(attributes, chunk) {
  const written = Object.entries(attributes).map(([name, value]) => (value ? ` ${name}="${value}"` : ''));
  const track = player.querySelector('track');
  document.querySelector('#markup').textContent =
    '<script src="metacast-player.js" defer></script>\n' +
    `<link rel="preload" href="${attributes.src}" as="fetch" crossorigin>\n` +
    (chunk ? `<link rel="modulepreload" href="metacast-player-${chunk}.js">\n` : '') +
    `<metacast-player${written.join('')}>${track ? `\n  ${track.outerHTML}\n` : ''}</metacast-player>`;
}

function setCaptions(src) {
  if (player.querySelector('track')?.getAttribute('src') === src) return;
  const track = src && Object.assign(document.createElement('track'), { src, srclang: 'en', label: 'English' });
  player.replaceChildren(...(track ? [track] : []));
}

function applyOptions() {
  const { example, theme, language } = Object.fromEntries(new FormData(form));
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
  document.querySelector('#theme-note').hidden = !attributes.class;
  showMarkup(attributes, chunk);
}

form.addEventListener('change', applyOptions);
applyOptions();
