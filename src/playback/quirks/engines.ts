/** Safari, every browser on iOS, and WebKitGTK. */
export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');

export const isFirefox = (): boolean => 'mozPaintedFrames' in HTMLVideoElement.prototype;
