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

/** A video that is given a source at all needs its metadata. Sources that feed it by script listen for the change. */
export function setPreload(video: HTMLVideoElement, preload: 'none' | 'metadata' | 'auto'): void {
  video.preload = preload === 'auto' ? 'auto' : 'metadata';
  video.dispatchEvent(new Event('preloadchange'));
}
