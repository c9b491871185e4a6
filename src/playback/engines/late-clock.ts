// Seen in Chromium 156 with a file made by `ffmpeg -output_ts_offset 2`: the video's clock begins at the file's first
// timestamp, where other engines begin at 0. Its duration is where that clock ends for a WebM, but the length for an MP4.
import { Alarm } from '../../common/clock.js';
import { nextEvent, until } from '../../common/scope.js';
import { extensionOf } from '../../format/extensions.js';
import { clockOrigin } from '../../format/lead-in.js';
import { watchFrames } from '../cuts/frame-reader.js';
import type { FileClock, SourceRequest } from '../sources/source.js';

/** Seconds to wait for the first frame to be presented. It may have to be downloaded first. */
const FRAME_WAIT = 5;
/** In a hidden tab it never is, and we read it from the video after this long. */
const HIDDEN_FRAME_WAIT = 0.5;

/** Where the clock begins, of a video that has just been given its file. */
export async function findFileClock(request: SourceRequest): Promise<FileClock> {
  const { video, platform, signal } = request;
  // An address with `#t=` begins wherever that says.
  if (!platform.engine.startsClockLate || /#(.*&)?t=/.test(video.src)) return { origin: 0 };
  // The clock is set with this event. With `preload="metadata"` it follows the metadata at once, and costs no download.
  await nextEvent(video, 'loadeddata', signal);
  const start = video.currentTime;
  if (start === 0) return { origin: 0 };

  const pictureStart = video.videoWidth ? await firstFrameTime(request) : undefined;
  const origin = clockOrigin(start, pictureStart);
  const isWebM = /^(webm|mkv)$/.test(extensionOf(video.src));
  return { origin, length: isWebM ? undefined : video.duration - (origin - start) };
}

const firstFrameTime = ({ video, platform, signal }: SourceRequest): Promise<number | undefined> =>
  until(signal, (done, scope) => {
    const { clock, display } = platform;
    watchFrames(video, done, scope);
    new Alarm(clock, scope).set(display.hidden ? HIDDEN_FRAME_WAIT : FRAME_WAIT, () => {
      const frame = display.grabFrame(video);
      done(frame && frame.timestamp / 1e6);
      frame?.close();
    });
  });
