import { signal } from '@preact/signals-core';
import type { SourceTime } from '../format/timeline/timeline.js';

const USUAL_RATES = [10, 12, 15, 20, 24000 / 1001, 24, 25, 30000 / 1001, 30, 48, 50, 60000 / 1001, 60];
const GAPS_NEEDED = 8;
/** A share of a frame that covers the rounding of its time to a millisecond. */
const ROUNDING = 0.07;

/** No browser tells a video's frame rate, so it is taken as 25 until some frames have been seen playing. */
export class FrameRate {
  readonly #rate = signal(25);
  #fastest = 0;

  get perSecond(): number {
    return this.#rate.value;
  }

  /** Watches the next frames that the video plays. */
  measure(video: HTMLVideoElement): void {
    const gaps: number[] = [];
    let last: number | undefined;
    const onFrame: VideoFrameRequestCallback = (_, { mediaTime }) => {
      if (video.paused || video.seeking) return;
      if (last !== undefined && mediaTime > last) gaps.push(mediaTime - last);
      last = mediaTime;
      if (gaps.length < GAPS_NEEDED) return void video.requestVideoFrameCallback(onFrame);
      // A busy machine drops frames, which only makes gaps longer.
      const seen = 1 / Math.min(...gaps);
      const [nearest] = [...USUAL_RATES].sort((a, b) => Math.abs(a - seen) - Math.abs(b - seen));
      this.#fastest = this.#rate.value = Math.max(nearest!, this.#fastest);
    };
    video.requestVideoFrameCallback?.(onFrame);
  }

  /** For another video. */
  forget(): void {
    this.#fastest = 0;
  }

  /** The start of the frame that is nearest to the time. */
  round(time: number): SourceTime {
    return this.#startOf(Math.round(time * this.perSecond));
  }

  /** The start of the frame after, or before, the one at this time. */
  step(time: number, direction: 1 | -1): SourceTime {
    return this.#startOf(Math.floor(time * this.perSecond + ROUNDING) + direction);
  }

  /** Rounded up, so that the time lies inside the frame. */
  #startOf(frame: number): SourceTime {
    return (Math.max(0, Math.ceil((frame * 1000) / this.perSecond - 1e-6)) / 1000) as SourceTime;
  }
}
