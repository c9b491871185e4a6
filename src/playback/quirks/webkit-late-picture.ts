// Seen in WebKitGTK 2.50 on a busy machine, 2 times in 14: the metadata has loaded before the picture's track is listed.
import { Alarm, listen, until } from '../../common/scope.js';
import { isWebKit } from './engines.js';

/** Seconds to wait for it. */
const PATIENCE = 2;

/** Call this before taking a video for one without a picture. */
export async function awaitLatePicture(video: HTMLVideoElement, signal: AbortSignal): Promise<void> {
  if (!isWebKit()) return;
  await until(signal, (done, scope) => {
    listen(video, 'resize', () => video.videoWidth > 0 && done(), scope);
    new Alarm(scope).set(PATIENCE, done);
  });
}
