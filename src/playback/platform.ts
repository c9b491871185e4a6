// The browser, as far as playing and cutting a video needs it. `browser.ts` has the real one, and the tests have a model.
import type { Clock } from '../common/clock.js';
import type { Engine } from './engines/engine.js';

export type ChunkName = 'descriptions' | 'hls' | 'mp4' | 'webm';

export interface Network {
  readonly online: boolean;
  /** The page's origin, and its protocol with the colon. */
  readonly origin: string;
  readonly protocol: string;
  fetch(url: string, init: RequestInit): Promise<Response>;
  importChunk<Module>(name: ChunkName): Promise<Module>;
}

export interface Display {
  /** Whether the tab is out of sight. */
  readonly hidden: boolean;
  readonly inPictureInPicture: boolean;
  createElement<Name extends 'video' | 'canvas' | 'div'>(name: Name): HTMLElementTagNameMap[Name];
  /** The frame that a video holds. There is none before its first frame, nor from another origin without CORS. */
  grabFrame(video: CanvasImageSource): VideoFrame | undefined;
  /** In CSS pixels, with the device pixels for each. A box that is not laid out gets the window's size. */
  measure(box: HTMLElement): { width: number; height: number; density: number };
  onAnimationFrame(action: () => void): void;
  onResize(box: HTMLElement, listener: () => void, signal: AbortSignal): void;
  onVisibilityChange(listener: () => void, signal: AbortSignal): void;
}

export interface Platform {
  engine: Engine;
  clock: Clock;
  network: Network;
  display: Display;
  /** An iPhone has only `ManagedMediaSource`, and before iOS 17.1 neither. */
  mediaSource: 'standard' | 'managed' | 'none';
}
