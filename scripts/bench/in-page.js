// Runs in each measured page before its own scripts. It uses only what any page could: events, and open shadow roots.

function find(selector, scope = document) {
  const hosts = [...scope.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return scope.querySelector(selector) ?? hosts.map((host) => find(selector, host.shadowRoot)).find(Boolean);
}

const once = (target, type) => new Promise((resolve) => target.addEventListener(type, () => resolve(), { once: true }));

async function until(condition, interval = 20) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, interval));
}

/** Two animation frames: what has been changed is then on the screen. */
const painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

// A player's error does not bubble. Thrown, it ends the measurement at once and with its reason.
function onError({ target }) {
  if (!target.error) return;
  window.bench.error = target.error.message;
  if (!window.bench.expectsErrors) reportError(new Error(target.error.message));
}
addEventListener('error', onError, true);

window.bench = {
  find,
  once,
  until,
  painted,

  /** The element with the media API: ours, or the video of any other player. */
  get player() {
    return document.querySelector('metacast-player') ?? find('video');
  },

  /** Whether a script feeds the video, rather than the browser. */
  isRanged: () => find('video').currentSrc.startsWith('blob:'),

  ready: () => until(() => window.bench.player?.readyState >= 2 && !window.bench.player.seeking),

  async seek(time) {
    const { player } = window.bench;
    const seeked = once(player, 'seeked');
    player.currentTime = time;
    await seeked;
    await painted();
  },

  /** Plays an edit as a page without our player would, by seeking. `clock` is `timeupdate` or `frame`. */
  cutBySeeking(segments, clock) {
    const video = find('video');
    let index = 0;
    const check = () => {
      if (video.seeking || video.paused || video.currentTime < segments[index][1]) return;
      if (index + 1 < segments.length) video.currentTime = segments[++index][0];
      else video.pause();
    };
    const onFrame = () => {
      check();
      video.requestVideoFrameCallback(onFrame);
    };
    if (clock === 'frame') onFrame();
    else video.addEventListener('timeupdate', check);
  },
};
