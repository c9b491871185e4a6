// Makes Chromium report the times of frames as Safari does, by WebKit's source. Each returns a function that undoes it.

export function replace(target, name, descriptor) {
  const real = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { configurable: true, ...descriptor });
  return () => (real ? Object.defineProperty(target, name, real) : delete target[name]);
}

export const zeroTimestamps = () => replace(VideoFrame.prototype, 'timestamp', { get: () => 0 });

/** Up to about Safari 18.1, and only under Media Source. */
export function zeroCallbackTimes() {
  const { requestVideoFrameCallback } = HTMLVideoElement.prototype;
  return replace(HTMLVideoElement.prototype, 'requestVideoFrameCallback', {
    value(callback) {
      return requestVideoFrameCallback.call(this, (now, frame) =>
        callback(now, this.currentSrc.startsWith('blob:') ? { ...frame, mediaTime: 0 } : frame),
      );
    },
  });
}
