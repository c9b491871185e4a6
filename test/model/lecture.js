// A lecture on a model's server, and a real `Session` that plays it.
import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/run.mjs';
import { lecture } from '../support/lecture.js';
import { ModelBrowser } from './browser.js';
import { ENGINES } from './engines.js';
import { ORIGIN } from './network.js';
import { Random } from './random.js';

// A browser has no limit on a signal's listeners. What the player logs is also in its `warnings` and its `error`.
setMaxListeners(0);
console.warn = console.error = () => {};

/** Playback as it is compiled into this folder. */
export async function loadPlayback(lib = join(root, 'dist/lib')) {
  const load = (path) => import(pathToFileURL(join(lib, 'playback', path)));
  return { ...(await load('session.js')), ...(await load('engines/detect.js')) };
}

const BUILT = await loadPlayback();

export const camera = (name) => `<video><filename>${name}</filename></video>`;
export const capture = (name) => `<video vga="1"><filename>${name}</filename></video>`;
/** The same video at an address that expires. */
export const signed = (video) =>
  video.replace(/<filename>(.*)<\/filename>/, `<url>${ORIGIN}/$1?signed=SIGNATURE</url>`);

/**
 * Opens a page with a player. `videos` and `keep` are as for `lecture`, and every video is `length` seconds at `fps`,
 * unless `files` says otherwise. If it `isLong`, the ranged source plays each MP4.
 * `events` fills with what the page is told.
 */
export function openLecture(options = {}) {
  const { engine = 'Chromium', seed = 1, playback = BUILT, attributes = {}, tracks = [] } = options;
  const { videos = ['talk.mp4'], keep, length = 60, fps = 25, files = {}, isLong = false } = options;
  const browser = new ModelBrowser(ENGINES[engine], new Random(seed));
  const { clock, network, ways } = browser;
  const document = lecture({ videos, keep, items: isLong ? [[length - 1, { title: 'Thanks' }]] : [] });
  for (const [name] of document.matchAll(/(?<=<filename>|<url>[^<]*\/)[^<?/]+(?=[<?])/g)) {
    network.files.set(name, {
      length,
      fps: name.endsWith('.m4a') ? undefined : fps,
      isLong: isLong && name.endsWith('.mp4'),
    });
  }
  for (const [name, file] of Object.entries({ 'lecture.xml': document, ...files })) network.files.set(name, file);

  const attribute = (name) => ({ src: `${ORIGIN}/lecture.xml`, ...attributes })[name] ?? null;
  const page = {
    attribute,
    keyword: (name) => attribute(name) ?? undefined,
    headStart: () => null,
    savedCheckpoints: () => undefined,
    tracks: () => tracks,
    whenNeeded: async () => {},
    onDocument: () => session.beginAt(attributes.start ?? 0, { tentative: false }),
  };
  const { mediaSource, navigator } = ways;
  const platform = { engine: playback.engineOf(navigator), clock, network, display: browser, mediaSource };
  const session = new playback.Session(page, platform);
  session.screen.wanted.onStage = true;
  const events = [];
  for (const type of playback.PUBLIC_EVENTS) session.events.addEventListener(type, () => events.push(type));
  session.load();

  /** Lets time pass until the condition holds, and gives the seconds that it took. */
  async function until(condition, limit = 60) {
    const began = clock.now();
    if (!(await clock.run(limit, condition))) throw new Error(`Not true after ${limit} s: ${condition}`);
    return clock.now() - began;
  }
  return { browser, clock, network, session, state: session.state, video: session.surface.video, events, until };
}
