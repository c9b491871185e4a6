// Mounts the built drop-in, as a page would use it.
import { isChromium, isWebKit } from './engines.js';
import { createFullLectureSite, createSite, lecture } from './site.js';
import { once, until } from './waiting.js';

export * from './screen.js';
export * from './site.js';
export * from './waiting.js';

const script = document.createElement('script');
script.src = (await createSite()).url('dist/metacast-player.js');
document.head.append(script);
await once(script, 'load');
document.documentElement.lang = 'en';
document.body.style.margin = '0';
// Without a GPU, WebKit draws rounded video at a third of the frame rate, and the tests would see few of the frames.
if (isWebKit) document.documentElement.style.setProperty('--metacast-radius', '0');

/** What the player has said on the console during this test. */
export const logged = [];
for (const level of ['warn', 'error']) {
  const write = console[level];
  console[level] = (...words) => (/^metacast-player:/.test(words[0]) ? logged.push(words[0]) : write(...words));
}

const uncaught = [];
addEventListener('unhandledrejection', ({ reason }) => uncaught.push(reason));

export const stage = document.body.appendChild(document.createElement('main'));
afterEach(() => {
  stage.replaceChildren();
  for (const name of stage.getAttributeNames()) stage.removeAttribute(name);
  logged.length = 0;
  localStorage.clear();
  scrollTo(0, 0);
  if (uncaught.length) throw uncaught.splice(0)[0];
});

export function place(attributes = {}, children = '', parent = stage) {
  const player = document.createElement('metacast-player');
  for (const [name, value] of Object.entries(attributes)) player.setAttribute(name, value);
  player.innerHTML = children;
  return parent.appendChild(player);
}

/** Puts a player on the page, for a document (its text, or `lecture()`'s options) on a site of its own. */
export async function begin(document = {}, { attributes, children, files, rules } = {}) {
  const site = await createSite(
    { 'lecture.xml': typeof document === 'string' ? document : lecture(document), ...files },
    rules,
  );
  const player = place({ src: site.url('lecture.xml'), ...attributes }, children?.replaceAll('SITE/', site.url()));
  return Object.assign(player, { site });
}

/** It draws the element, as `frameOnScreen` does: Chromium gives a `VideoFrame` of the first frame sooner than that. */
function lacksFrame(video) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  canvas.drawImage(video, 0, 0, 1, 1);
  try {
    const [, , , alpha] = canvas.getImageData(0, 0, 1, 1).data;
    return alpha === 0 && video.videoWidth > 0;
  } catch (error) {
    // A frame from another origin has been drawn.
    if (error.name === 'SecurityError') return false;
    throw error;
  }
}

/** Waits until the first frame is up. Where that takes no seek, Chromium may get it a little after `canplay`. */
export async function whenUp(player) {
  await once(player, 'canplay');
  const video = part(player, 'video')?.querySelector('video');
  if (isChromium && video && lacksFrame(video)) await until(() => !lacksFrame(video));
  return player;
}

/** As `begin`, and waits until the first frame is up. */
export const mount = async (...inputs) => whenUp(await begin(...inputs));

/** Puts a player on the page for the full-length lecture, of which full-lecture-facts.js has the facts. */
export async function beginFullLecture({ attributes, children, arabic, ...siteOptions } = {}) {
  const site = await createFullLectureSite(siteOptions);
  const src = site.url(arabic ? 'lecture-ar.xml' : 'lecture.xml');
  return Object.assign(place({ src, ...attributes }, children?.replaceAll('SITE/', site.url())), { site });
}

/** As `beginFullLecture`, and waits until the first frame is up. */
export const mountFullLecture = async (options) => whenUp(await beginFullLecture(options));

/** Opens `page.html` of a site in a frame, and resolves with its window. `window.faults` has what went uncaught there. */
export async function openPage(site, attributes = {}) {
  const frame = Object.assign(document.createElement('iframe'), {
    src: site.url('page.html'),
    width: 780,
    height: 560,
    ...attributes,
  });
  stage.append(frame);
  await until(
    () => frame.contentWindow.location.href !== 'about:blank' && frame.contentDocument.readyState !== 'loading',
  );
  return frame.contentWindow;
}

export const part = (player, name) => player.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (player, name) => [...player.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const inside = (player, selector) => player.shadowRoot.querySelector(selector);
export const words = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
export const codes = (player) => player.warnings.map(({ code }) => code);
export const fileName = (url) => decodeURIComponent(url.split('/').pop());

/** The visible control with this accessible name. */
export const control = (player, name) =>
  [...player.shadowRoot.querySelectorAll('button, select, input, [role]')].find(
    (element) => (element.getAttribute('aria-label') ?? words(element)) === name && element.offsetWidth,
  );
