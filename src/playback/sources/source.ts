import type { SourceTime, Timeline } from '../../format/timeline/timeline.js';

/** What any kind of source is given. */
export interface SourceRequest {
  url: string;
  video: HTMLVideoElement;
  /** Between the file's clock and the edited clock. The file's length is not known yet, so it may have no end. */
  timeline: Timeline;
  /** Where to begin loading, on the file's clock. */
  start: SourceTime;
  credentials: RequestCredentials;
  /** With `native`, an MP4 is left to the browser. */
  streaming: 'auto' | 'native';
  /** The document's latest timecode, as a hint of the file's length. */
  lastItem: number;
  /** Ends the source, and all its downloads. */
  signal: AbortSignal;
}

/** What attaching any kind of source gives. The rest is read from the video element. */
export interface Source {
  failed: Promise<Failure>;
  /** The video element's clock at the file's beginning. If that is found after the metadata, the video gets an `originfound` event. */
  readonly origin: number | undefined;
  /** The file's length, where the source knows it better than the video element does. */
  readonly length?: number;
  /** A stream may well have no picture, or no end. */
  readonly isStream?: boolean;
}

export interface Failure {
  reason: string;
  /** Whether trying again is pointless. */
  final?: boolean;
  /** Whether nothing is wrong with the file, and the browser's own playback should take it over at the same place. */
  handOver?: boolean;
  /** Whether nothing is wrong at all, and the source only needs to be attached anew at the same place. */
  reattach?: boolean;
  /** Whether it could play its sound, which is better than nothing. */
  soundPlays?: boolean;
}

/** A source that has failed before it could begin. */
export const failedSource = (failure: Failure): Source => ({ failed: Promise.resolve(failure), origin: 0 });
