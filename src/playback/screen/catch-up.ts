import { sleep, type Clock } from '../../common/clock.js';
import type { EditedTime, Timeline } from '../../format/timeline/timeline.js';
import { TIME_EPSILON } from '../cuts/frame-times.js';
import { editedRanges } from '../ranges.js';
import type { Transport } from '../transport.js';
import type { VideoElement } from '../video.js';

/** Seconds ahead of the camera at which the capture waits for it, and that it must have buffered from there. */
const LEAD = 5;
/** Seconds by which what is buffered may begin late or end early. */
const SLACK = 0.5;

interface Parts {
  video: VideoElement;
  clock: Clock;
  transport: Transport;
  /** Between the video's clock and the edited clock. */
  timeline: () => Timeline;
}

/**
 * Has a capture that is off the stage load a little ahead of the camera, and resolves when the camera has reached what
 * it has buffered. That much data in that time shows that it comes quickly enough again.
 */
export async function catchUp({ video, clock, transport, timeline }: Parts, signal: AbortSignal): Promise<void> {
  video.pause();
  for (let meeting: number | undefined; ; await sleep(clock, SLACK, signal)) {
    const { duration } = timeline();
    const position = Math.min(transport.position, duration);
    const needed = Math.min(position + LEAD - SLACK, duration - TIME_EPSILON);
    const buffered = editedRanges(video.buffered, timeline());
    const isBuffered = buffered.some(([start, end]) => start <= position + SLACK && needed <= end);
    if (isBuffered && !video.seeking) return;

    const ahead = Math.min(transport.paused ? position : position + LEAD, duration - SLACK);
    // It stays for as long again after the camera has passed, which a link that is just fast enough needs.
    const earliest = position - (transport.paused ? SLACK : LEAD);
    if (meeting !== undefined && earliest <= meeting && meeting <= ahead) continue;
    meeting = ahead;
    video.currentTime = timeline().toSource(Math.max(meeting, 0) as EditedTime);
  }
}
