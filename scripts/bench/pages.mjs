// The pages and documents that are measured. Each peer is embedded as its own documentation shows, from local copies.

const page = (markup) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<style>body { margin: 0 } video { width: 100% } media-controller { display: block }</style>${markup}`;

const stylesheet = (path) => `<link rel="stylesheet" href="peers/${path}">`;

export const SCRIPT = '<script src="dist/metacast-player.js" defer></script>';

export const pageOf = (markup) => page(`${SCRIPT}${markup}`);

const player = (attributes) => `<metacast-player src="lecture.xml" ${attributes}></metacast-player>`;

/** The script and the element alone. */
export const twoLines = (attributes = '') => pageOf(player(attributes));

/** With the hints that our embed codes carry. `chunk` is `mp4` for a long file and `hls` for a stream. */
export function ours(attributes = '', chunk = undefined) {
  const chunkHint = chunk ? `<link rel="modulepreload" href="dist/metacast-player-${chunk}.js">` : '';
  return pageOf(`<link rel="preload" href="lecture.xml" as="fetch" crossorigin>${chunkHint}${player(attributes)}`);
}

/** As `ours`, for the full-length lecture's MP4. */
export const oursLong = (attributes) => ours(attributes, 'mp4');

export const oursInline = (document, src, attributes) =>
  pageOf(`<metacast-player ${attributes}>
    <script type="application/metacast+xml">${document}</script>
    <video src="${src}" hidden muted playsinline preload="auto"></video>
  </metacast-player>`);

/** A `<video>` alone, or with hls.js for a stream. */
export function bare(src, attributes = '', extra = '') {
  if (!src.endsWith('.m3u8')) return page(`<video src="${src}" preload="auto" ${attributes}></video>${extra}`);
  return page(`<video ${attributes}></video>${extra}<script src="hls.js/hls.min.js"></script><script>
    const hls = new Hls(); hls.loadSource('${src}'); hls.attachMedia(document.querySelector('video'));
  </script>`);
}

const VIDSTACK_IMPORTS = {
  'https://cdn.jsdelivr.net/npm/media-icons@1.1.5/dist/cdn.js/+esm': '/peers/media-icons/dist/cdn.js',
  'https://cdn.jsdelivr.net/npm/media-captions@1.0.4/dist/prod.js/+esm': '/peers/media-captions/dist/prod.js',
};

export const PAELLA_SCRIPT = 'paella-core/dist/paella-core.js';
/** The least that plays an MP4: one layout, and the play button on its bar. */
const PAELLA_CONFIG = {
  defaultLayout: 'presenter',
  plugins: {
    'es.upv.paella.singleVideoDynamic': {
      enabled: true,
      validContent: [{ id: 'presenter', content: ['presenter'], title: 'Presenter' }],
    },
    'es.upv.paella.mp4VideoFormat': { enabled: true },
    'es.upv.paella.videoCanvas': { enabled: true },
    'es.upv.paella.playPauseButton': { enabled: true },
  },
};

/** Paella with two videos side by side. */
export function paellaWithTwo(camera, screen) {
  const layout = { id: 'both', content: ['presenter', 'presentation'], title: 'Both' };
  const plugins = {
    ...PAELLA_CONFIG.plugins,
    'es.upv.paella.dualVideoDynamic': { enabled: true, validContent: [layout] },
  };
  const config = { defaultLayout: layout.id, plugins };
  return page(`<div id="player" style="position: relative; aspect-ratio: 16 / 9"></div>
    <script src="peers/${PAELLA_SCRIPT}"></script><script type="module">
      window.paella = new window['paella-core'].Paella('player', { loadConfig: () => (${JSON.stringify(config)}) });
      const urls = ['${camera}', '${screen}'].map((name) => new URL(name, location).href);
      await paella.loadUrl(urls, { duration: 1, preview: 'data:,' });
      await paella.loadPlayer();
      window.isLoaded = true;
    </script>`);
}

export const PEERS = {
  Plyr: (src, attributes) =>
    page(`${stylesheet('plyr/dist/plyr.css')}<video src="${src}" preload="auto" controls ${attributes}></video>
    <script src="peers/plyr/dist/plyr.min.js"></script><script>
      new Plyr('video', { iconUrl: 'peers/plyr/dist/plyr.svg', blankVideo: '${src}' });
    </script>`),

  'Media Chrome': (src, attributes) =>
    page(`<script src="peers/media-chrome/dist/iife/index.js" defer></script><media-controller>
      <video slot="media" src="${src}" preload="auto" ${attributes}></video>
      <media-control-bar>
        <media-play-button></media-play-button><media-time-range></media-time-range>
        <media-time-display></media-time-display><media-mute-button></media-mute-button>
        <media-volume-range></media-volume-range><media-fullscreen-button></media-fullscreen-button>
      </media-control-bar>
    </media-controller>`),

  Vidstack: (src, attributes) =>
    page(`<script type="importmap">${JSON.stringify({ imports: VIDSTACK_IMPORTS })}</script>
    ${stylesheet('vidstack/player/styles/default/theme.css')}
    ${stylesheet('vidstack/player/styles/default/layouts/video.css')}
    <script type="module" src="peers/vidstack/cdn/with-layouts/vidstack.js"></script>
    <media-player src="${src}" load="eager" preload="auto" ${attributes}>
      <media-provider></media-provider><media-video-layout></media-video-layout>
    </media-player>`),

  'Video.js 8': (src, attributes) =>
    page(`${stylesheet('video.js/dist/video-js.min.css')}
    <video class="video-js vjs-fluid" preload="auto" controls data-setup="{}" ${attributes}>
      <source src="${src}" type="video/mp4">
    </video><script src="peers/video.js/dist/video.min.js"></script>`),

  'Video.js 10': (src, attributes) =>
    page(`<script type="module" src="peers/@videojs/html/cdn/video.js"></script><video-player><video-skin>
      <video src="${src}" preload="auto" playsinline ${attributes}></video>
    </video-skin></video-player>`),

  // Paella makes its own video element, has no autoplay, and insists on a preview image.
  Paella: (src, attributes) =>
    page(`<div id="player" style="position: relative; aspect-ratio: 16 / 9"></div>
    <script src="peers/${PAELLA_SCRIPT}"></script><script type="module">
      const paella = new window['paella-core'].Paella('player', { loadConfig: () => (${JSON.stringify(PAELLA_CONFIG)}) });
      await paella.loadUrl(new URL('${src}', location).href, { duration: 1, preview: 'data:,' });
      await paella.${attributes.includes('autoplay') ? 'play' : 'loadPlayer'}();
    </script>`),
};

/** A MetaCast document. An item is `{ time, title?, image?, editPoint? }`. */
export function lecture(video, items = []) {
  const element = (name, text) => (text ? `<${name}>${text}</${name}>` : '');
  const written = items.map(({ time, title, image, editPoint }) => {
    const timecode = new Date(Math.round(time * 1000)).toISOString().slice(11, 23);
    const content = element('title', title) + element('image', image) + element('timecode', timecode);
    return `<item${editPoint ? ` edit-point="${editPoint}"` : ''}>${content}</item>`;
  });
  return `<metacast version="2.0"><title>A lecture</title><videos><video><url>${video}</url></video></videos>
  <chapters>${written.join('\n')}</chapters></metacast>`;
}

/** The items that keep these `[from, to]` segments. */
export const keeping = (segments) =>
  segments.flatMap(([from, to]) => [
    { time: from, title: `From ${from}`, editPoint: 'start' },
    { time: to, editPoint: 'stop' },
  ]);

/** A page on which our player shows only the picture of this edit. */
export const oursEditing = (video, segments) => ({
  html: ours('type="video"', video.endsWith('.m3u8') ? 'hls' : undefined),
  files: { 'lecture.xml': lecture(video, keeping(segments)) },
});
