import type { Copy } from '../../format/copies.js';
import type { SourceTime, Timeline } from '../../format/timeline/timeline.js';

export interface AudioTrack {
  /** The same on each visit. Viewers have these stored. */
  id: string;
  label: string;
  language?: string;
  /** Whether it also describes what is seen. */
  described?: boolean;
}

/** A stream offers what it has, and is answered with the id to play. For another choice it is attached anew. */
export interface StreamChoices {
  pickLevel(levels: Copy[]): string;
  pickAudioTrack(tracks: AudioTrack[]): string | undefined;
}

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
  /** Without them, a stream plays its defaults. */
  choices?: StreamChoices;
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
  /** Without one, the next candidate gets its turn, and this one another later. */
  remedy?:
    | 'none' // Trying again is pointless.
    | 'hand-over' // Nothing is wrong with the file, and the browser's own playback takes it over at the same place.
    | 'reattach' // Nothing is wrong at all, and the source only needs to be attached anew at the same place.
    | 'sound-alone'; // It could play its sound, which is better than nothing.
}

export const NEEDS_NEW_BUFFERS: Failure = { reason: 'it needs new buffers', remedy: 'reattach' };
export const NO_DATA: Failure = { reason: 'no data comes' };
export const NO_PICTURE: Failure = { reason: 'this browser shows no picture for it', remedy: 'sound-alone' };
export const NO_RANGE: Failure = {
  reason: 'the server lacks Range support, so the video cannot be sought',
  remedy: 'none',
};

/** A source that has failed before it could begin. */
export const failedSource = (failure: Failure): Source => ({ failed: Promise.resolve(failure), origin: 0 });

/** Asking another origin without the page's word that it has CORS would put an error on the console. */
export const mayBeRead = ({ url, video }: Pick<SourceRequest, 'url' | 'video'>): boolean =>
  video.crossOrigin !== null || new URL(url).origin === window.origin;
