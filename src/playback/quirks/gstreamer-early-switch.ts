// Seen in WebKitGTK 2.50 with separate sound: hls.js may fetch its first fragment again from a better level. Replacing
// frames is a flush, as a seek is, and before the first frame is ready it does the harm of gstreamer-early-seek.ts.
import Hls from 'hls.js';
import { ignore } from '../../common/scope.js';
import { isGStreamer } from './engines.js';
import { untilFirstFrame } from './gstreamer-early-seek.js';

export function keepFirstLevel(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  if (!isGStreamer()) return;
  hls.on(Hls.Events.BUFFER_APPENDING, function keep(_, { frag }) {
    if (String(frag.type) !== 'main') return;
    hls.off(Hls.Events.BUFFER_APPENDING, keep);
    if (!hls.autoLevelEnabled) return;
    hls.loadLevel = frag.level;
    untilFirstFrame(video, signal).then(() => (hls.loadLevel = -1), ignore);
  });
}
