import type { Candidate } from '../format/candidates.js';
import type { MetaCastError } from '../format/error.js';
import type { MetaCast } from '../format/model.js';
import type { Programme } from '../format/timeline/programme.js';
import { reactive } from '../common/reactive.js';

export type LoadState =
  /** There is no document, or the player is not on a page. */
  | 'idle'
  /** The page wants nothing fetched yet: `loading="lazy"`, or `preload="none"`. */
  | 'deferred'
  /** The document is on its way. */
  | 'fetching'
  /** A video's metadata is on its way. */
  | 'attaching'
  | 'ready'
  /** See `error`. */
  | 'failed';

export const hasSource = (load: LoadState): boolean => load === 'attaching' || load === 'ready';

/** Whether a load is under way or done, and has neither been stopped nor failed. */
export const isActive = (load: LoadState): boolean => load !== 'idle' && load !== 'failed';

/** Whether the viewer is waiting for the document or the video's metadata. */
export const isPending = (load: LoadState): boolean => load === 'fetching' || load === 'attaching';

/** Only the `Loader` writes these, and for it the `DocumentKeeper`. */
export interface LoadFields {
  load: LoadState;
  cast: MetaCast | undefined;
  /** What the document's relative addresses resolve against. */
  base: string;
  /** Whether the document comes from an editor, so that a source must not count on its cuts. */
  cutsMayChange: boolean;
  /** The document's videos that may play, as ranked. */
  candidates: Candidate[];
  /** The video that plays, or is being tried. */
  candidate: Candidate | undefined;
  /** The length of that video, once its metadata has loaded. */
  videoLength: number | undefined;
  /** The video element's clock at that video's beginning. */
  videoOrigin: number;
  /** Whether only its sound plays, because this browser cannot decode its picture. */
  pictureLost: boolean;
  programme: Programme | undefined;
  error: MetaCastError | undefined;
  /** Whether the error ended a stall, and so is the server's fault. */
  failedInStall: boolean;
}

/** What is waited for, and what its last try has failed of. */
export interface Stall {
  url: string;
  reason: string;
}

/** Only the `Standstill` writes these. */
export interface StallFields {
  /** Set once the viewer has waited for some seconds without a byte coming. The tries go on. */
  stall: Stall | undefined;
}

export type PlayState =
  | 'paused'
  /** Asked to play, but the picture does not move yet. */
  | 'waiting'
  | 'playing'
  | 'ended';

/** Only the `Transport` writes these. */
export interface PlayFields {
  play: PlayState;
  /** Whether a seek of the viewer's or the page's is under way. */
  seeking: boolean;
  /** Whether the viewer has played or sought yet. */
  started: boolean;
  /** How often the server has not let the video go where it should. */
  refusedSeeks: number;
}

/** Every field is a signal. */
export type State = LoadFields & StallFields & PlayFields;

export const createState = (): State =>
  reactive<State>({
    load: 'idle',
    cast: undefined,
    base: '',
    cutsMayChange: false,
    candidates: [],
    candidate: undefined,
    videoLength: undefined,
    videoOrigin: 0,
    pictureLost: false,
    programme: undefined,
    error: undefined,
    failedInStall: false,
    stall: undefined,
    play: 'paused',
    seeking: false,
    started: false,
    refusedSeeks: 0,
  });
