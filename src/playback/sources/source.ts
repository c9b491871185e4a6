import type { Copy } from '../../format/copies.js';
import type { SourceTime, Timeline } from '../../format/timeline/timeline.js';
import { PASSING, type Fault } from '../network/policy.js';
import type { Recovery } from '../network/retry.js';
import type { Platform } from '../platform.js';

export interface AudioTrack {
  /** The same on each visit. Viewers have these stored. */
  id: string;
  label: string;
  language?: string;
  /** Whether it also describes what is seen. */
  described?: boolean;
}

/** The id of the sound track that plays for a viewer of this language who has chosen none. */
export type DefaultTrack = (language: string | undefined) => string | undefined;

/** A stream offers what it has, and is answered with the id to play. For another choice it is attached anew. */
export interface StreamChoices {
  pickLevel(levels: Copy[]): string;
  pickAudioTrack(tracks?: AudioTrack[], defaultFor?: DefaultTrack): string | undefined;
}

/** A source says here what the video element does not. */
export interface SourceListener {
  /** Bytes have come. A video that is fed by script fires no `progress` for them, which would look like a hang. */
  onData(): void;
  /** The cues of a text track inside the stream have changed. */
  onCues(): void;
  /** A request has failed, and the source itself tries it again. */
  onFault(reason: string): void;
}

/** What spares the summing of a long MP4's tables, in the text of `format/mp4-index/checkpoints.ts`. Any of it may be wrong. */
export interface Checkpoints {
  /** Those that the document states. */
  stated?: string;
  /** The last ones that were saved for this picture. */
  saved?: string;
  save(text: string): void;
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
  checkpoints: Checkpoints;
  /** Without them, a stream plays its defaults. */
  choices?: StreamChoices;
  /** How many requests the source may have open at once. */
  mostRequests: number;
  /** Reads the document for the address that it gives this file now. */
  renewAddress(signal: AbortSignal): Promise<string | undefined>;
  platform: Platform;
  recovery: Recovery;
  listener: SourceListener;
  /** Ends the source, and all its downloads. */
  signal: AbortSignal;
}

export interface FileClock {
  /** The video element's clock at the file's beginning. */
  origin: number;
  /** The file's length, where the source knows it better than the video element does. */
  length?: number;
}

/** What attaching any kind of source gives. The rest is read from the video element. */
export interface Source {
  failed: Promise<Failure>;
  /** Asked once the metadata has loaded, and whenever the duration changes. */
  clock(): FileClock | Promise<FileClock>;
  /** A stream may well have no picture, or no end. */
  isStream?: boolean;
  /** Whether it gives up a request that is not answered, and makes it again. The browser's own playback does not. */
  triesAgain?: boolean;
  /** For a source that feeds the video by script, and so must follow its `preload` itself. */
  onPreloadChange?(): void;
}

export interface Failure {
  reason: string;
  /** The kind of fault, if the source knows it to be the network's. Otherwise the server is asked. */
  fault?: Fault;
  /** Whether the connection broke, though the server has yet to say why. */
  isBroken?: boolean;
  /** Seconds for which no data had come, if that is what ended it. */
  silence?: number;
  /** Without one, the next candidate gets its turn, and this one another later. */
  remedy?:
    | 'none' // Trying again is pointless.
    | 'hand-over' // Nothing is wrong with the file, and the browser's own playback takes it over at the same place.
    | 'reattach' // Nothing is wrong with the source, and it goes on at the same place once it is attached anew.
    | 'sound-alone'; // It could play its sound, which is better than nothing.
}

export const NO_DATA: Failure = { reason: 'no data comes', fault: PASSING };
export const NO_PICTURE: Failure = { reason: 'this browser shows no picture for it', remedy: 'sound-alone' };
export const NO_RANGE: Failure = {
  reason: 'the server lacks Range support, so the video cannot be sought',
  remedy: 'none',
};

/** A fault of the player's own ends the source like any other, so that it is told and something else is tried. */
export const playerFault = (cause: unknown): Failure => ({ reason: `the player failed in a seek (${String(cause)})` });

/** A source that has failed before it could begin. */
export const failedSource = (failure: Failure): Source => ({
  failed: Promise.resolve(failure),
  clock: () => ({ origin: 0 }),
});

/** Asking another origin without the page's word that it has CORS would put an error on the console. */
export const mayBeRead = ({ url, video, platform }: SourceRequest): boolean =>
  video.crossOrigin !== null || new URL(url).origin === platform.network.origin;
