import { CHROMIUM, FIREFOX, IOS, SAFARI, UNKNOWN, WEBKIT_GTK, type Engine } from './engine.js';

interface Browser extends Pick<Navigator, 'vendor' | 'userAgent' | 'maxTouchPoints'> {
  /** Whether videos have Gecko's own properties, which a changed user agent does not hide. */
  isGecko: boolean;
}

export function engineOf({ vendor, userAgent, maxTouchPoints, isGecko }: Browser): Engine {
  if (isGecko) return FIREFOX;
  if (/iPhone|iPad/.test(userAgent)) return IOS;
  if (vendor.startsWith('Google')) return CHROMIUM;
  if (!vendor.startsWith('Apple')) return UNKNOWN;
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  if (userAgent.includes('Macintosh')) return maxTouchPoints > 1 ? IOS : SAFARI;
  return /Linux|X11/.test(userAgent) ? WEBKIT_GTK : UNKNOWN;
}

export function detectEngine(): Engine {
  const { vendor, userAgent, maxTouchPoints } = navigator;
  return engineOf({ vendor, userAgent, maxTouchPoints, isGecko: 'mozPaintedFrames' in HTMLVideoElement.prototype });
}
