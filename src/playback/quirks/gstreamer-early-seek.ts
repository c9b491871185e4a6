// Seen in WebKitGTK 2.50 on a busy machine, in about one try of four (WebKit bug 272975): the page freezes for good when
// a Media Source is sought after frames have gone to its decoders, and before the first of them is ready. The first seek
// is safe, since `clockLead` leaves no frames at 0 to be sent, unless it goes past the last frame of one of the tracks.
import { seekVideo } from '../cuts/frames.js';
import { listen, until } from '../../common/scope.js';
import { isGStreamer } from './engines.js';

/** Seconds before the end at which every track still has frames. */
const END_MARGIN = 0.25;

const FIRST_FRAME_EVENTS = 'seeked loadeddata';

/** For a video that has had no frame of its Media Source yet. */
export const untilFirstFrame = (video: HTMLVideoElement, signal: AbortSignal): Promise<void> =>
  until(signal, (done, scope) => listen(video, FIRST_FRAME_EVENTS, () => done(), scope));

/** Holds back the seeks of one source that would come too early. */
export class EarlySeekGuard {
  readonly #video: HTMLVideoElement;
  #atRisk: boolean;

  constructor(video: HTMLVideoElement, signal: AbortSignal) {
    this.#video = video;
    this.#atRisk = isGStreamer() && video.src.startsWith('blob:') && video.readyState < video.HAVE_CURRENT_DATA;
    listen(video, FIRST_FRAME_EVENTS, () => (this.#atRisk = false), signal);
  }

  mustWait(target: number): boolean {
    return this.#atRisk && (this.#video.seeking || target > this.#video.duration - END_MARGIN);
  }

  /** Waits for the first seek. If none is under way it makes one, to no earlier than `keptFrom`. */
  untilSafe(keptFrom: number, signal: AbortSignal): Promise<void> {
    const video = this.#video;
    if (!video.seeking) seekVideo(video, Math.max(video.duration - END_MARGIN, keptFrom));
    return untilFirstFrame(video, signal);
  }
}
