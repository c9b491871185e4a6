import type { Source } from './source.js';

/** Stops a video's downloads and frees its decoder. */
export function release(video: HTMLVideoElement): void {
  video.removeAttribute('src');
  video.replaceChildren();
  video.load();
}

/** Whether this is the file that a video is loading, whatever `#t=` says. */
export function isLoading(video: HTMLVideoElement, url: string): boolean {
  const hasSourceChildren = video.firstElementChild !== null;
  const [address] = (hasSourceChildren ? video.currentSrc : video.src).split('#');
  return !video.error && address === url;
}

/** A video that is given a source at all needs its metadata. */
export function setPreload(video: HTMLVideoElement, preload: 'none' | 'metadata' | 'auto', source?: Source): void {
  video.preload = preload === 'auto' ? 'auto' : 'metadata';
  source?.onPreloadChange?.();
}
