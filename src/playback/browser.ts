import { systemClock } from '../common/clock.js';
import { listen } from '../common/scope.js';
import { detectEngine } from './engines/detect.js';
import { importChunk } from './import-chunk.js';
import type { ChunkName, Display, Network, Platform } from './platform.js';

const network: Network = {
  get online() {
    return navigator.onLine;
  },
  get origin() {
    return window.origin;
  },
  get protocol() {
    return location.protocol;
  },
  fetch: (url, init) => fetch(url, init),
  importChunk: <Module>(name: ChunkName) => importChunk(name) as Promise<Module>,
};

const display: Display = {
  get hidden() {
    return document.hidden;
  },
  get inPictureInPicture() {
    return !!document.pictureInPictureElement;
  },
  createElement: (name) => document.createElement(name),
  grabFrame(video) {
    try {
      return globalThis.VideoFrame && new VideoFrame(video);
    } catch (cause) {
      if (cause instanceof DOMException) return undefined;
      throw cause;
    }
  },
  measure: (box) => ({
    width: box.clientWidth || innerWidth,
    height: box.clientHeight || innerHeight,
    density: devicePixelRatio,
  }),
  onAnimationFrame: (action) => void requestAnimationFrame(action),
  onResize(box, listener, signal) {
    const observer = new ResizeObserver(listener);
    observer.observe(box);
    listen(signal, 'abort', () => observer.disconnect());
  },
  onVisibilityChange: (listener, signal) => listen(document, 'visibilitychange', listener, signal),
};

function findMediaSource(): Platform['mediaSource'] {
  if ('MediaSource' in globalThis) return 'standard';
  return 'ManagedMediaSource' in globalThis ? 'managed' : 'none';
}

export const browserPlatform = (): Platform => ({
  engine: detectEngine(),
  clock: systemClock,
  network,
  display,
  mediaSource: findMediaSource(),
});
