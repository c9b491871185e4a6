// Seen in WebKitGTK 2.50: a muted video turns its sound on as a source loads.
import { listen } from '../scope.js';
import { isWebKit } from './engines.js';

export function keepMuted(video: HTMLVideoElement, shouldBeMuted: () => boolean): void {
  if (isWebKit()) listen(video, 'durationchange', () => (video.muted = shouldBeMuted()));
}
