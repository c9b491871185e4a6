import type Hls from 'hls.js';
import type { SourceTime, Timeline } from '../../../format/timeline/timeline.js';
import { reach } from '../../ranges.js';

/** Seconds past an edge that must be buffered, or the decoder stops short of it. */
const POST_ROLL = 0.5;

/** The little that we touch of hls.js's stream controllers. They are private, which is why its version is pinned. */
interface StreamController {
  playlistType?: string;
  hls: Hls;
  mediaBuffer?: { buffered: TimeRanges } | null;
  getNextFragment?(position: number, details: unknown): unknown;
}

/** Makes hls.js buffer along the edit: up to a cut, then on from its far side. It has no public way to do so. */
export function steerLoading(hls: Hls, video: HTMLVideoElement, timeline: Timeline): void {
  const { networkControllers = [] } = hls as unknown as { networkControllers?: StreamController[] };
  for (const controller of networkControllers) {
    const choose = controller.getNextFragment?.bind(controller);
    if (!choose) continue;

    if (controller.playlistType === 'subtitle') {
      // The transcript and the search need all the captions, not only those near the playhead.
      controller.hls = Object.create(hls, { maxBufferLength: { value: Infinity } }) as Hls;
      Object.defineProperty(controller, 'playhead', { get: () => 0 });
      continue;
    }

    controller.getNextFragment = (position, details) => {
      const { buffered } = controller.mediaBuffer ?? video;
      const toEdited = (time: number): number => timeline.toEdited(time as SourceTime);
      let needed = position;
      for (;;) {
        const segment = timeline.segmentFrom((needed - POST_ROLL) as SourceTime);
        if (!segment) return null;
        const { from } = segment;
        if (needed >= from - hls.config.maxFragLookUpTolerance) break;
        needed = reach(buffered, from);
        // hls.js passes over a fragment that ends just after the position, but the first kept frame may be in it.
        if (needed === from) needed -= hls.config.maxFragLookUpTolerance;
      }
      const ahead = toEdited(needed) - toEdited(video.currentTime);
      return needed > position && ahead > hls.config.maxMaxBufferLength ? null : choose(needed, details);
    };
  }
}
