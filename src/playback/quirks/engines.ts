/** Safari, every browser on iOS, and WebKitGTK. */
export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');

/** WebKit on Linux. */
export const isGStreamer = (): boolean => isWebKit() && navigator.userAgent.includes('Linux');

export const isFirefox = (): boolean => 'mozPaintedFrames' in HTMLVideoElement.prototype;
