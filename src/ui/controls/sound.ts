import type { VideoSurface } from '../../playback/session.js';

/** What unmuting gives when the volume had been turned right down. */
const AUDIBLE = 0.5;

export function setVolume(surface: VideoSurface, volume: number): void {
  surface.volume = volume;
  surface.muted = volume === 0;
}

export function toggleMute(surface: VideoSurface): void {
  const wasSilent = surface.muted || surface.volume === 0;
  surface.muted = !wasSilent;
  if (surface.volume === 0) surface.volume = AUDIBLE;
}
