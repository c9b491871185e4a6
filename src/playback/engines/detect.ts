import { CHROMIUM, FIREFOX, IOS, SAFARI, UNKNOWN, WEBKIT_GTK, type Engine } from './engine.js';

interface Browser extends Pick<Navigator, 'vendor' | 'userAgent' | 'maxTouchPoints'> {
  /** Whether videos have Gecko's own properties, which a changed user agent does not hide. */
  isGecko: boolean;
}

export function engineOf({ vendor, userAgent, maxTouchPoints, isGecko }: Browser): Engine {
  if (isGecko) return FIREFOX;
  // An iPad calls itself a Mac, but no Mac has a touch screen. Every browser on it is WebKit, whatever its vendor.
  const hasTouchScreen = maxTouchPoints > 1;
  if (/iPhone|iPad/.test(userAgent) || (userAgent.includes('Macintosh') && hasTouchScreen)) return IOS;
  if (vendor.startsWith('Google')) return CHROMIUM;
  if (!vendor.startsWith('Apple')) return UNKNOWN;
  if (/Linux|X11/.test(userAgent)) return WEBKIT_GTK;
  // An app's web view may have any user agent.
  return hasTouchScreen ? IOS : SAFARI;
}

export function detectEngine(): Engine {
  const { vendor, userAgent, maxTouchPoints } = navigator;
  return engineOf({ vendor, userAgent, maxTouchPoints, isGecko: 'mozPaintedFrames' in HTMLVideoElement.prototype });
}
