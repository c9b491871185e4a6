import { batch } from '@preact/signals-core';
import { whenTrue } from '../common/reactive.js';
import { ignoreAbort, nested } from '../common/scope.js';
import type { Candidate, Rejection } from '../format/candidates.js';
import { AUTO } from '../format/copies.js';
import { MetaCastError } from '../format/error.js';
import type { Captions } from './captions.js';
import type { AudioTracks } from './choices/audio-tracks.js';
import type { Qualities } from './choices/qualities.js';
import { keepsTheSame, videoClock } from './cuts/video-clock.js';
import type { DocumentKeeper } from './document-keeper.js';
import type { PlayerEvents } from './events.js';
import type { Recovery } from './network/retry.js';
import { credentialsOf, preloadOf, type LocatedCast, type Page } from './page.js';
import type { Platform } from './platform.js';
import { Fallback, hasHadItsTime, type Lineup, type Outcome, type Turn } from './sources/fallback.js';
import { holdsOnlySound } from './sources/picture.js';
import { playCandidate } from './sources/play-candidate.js';
import type { OpenSource } from './sources/run-source.js';
import {
  NO_PICTURE,
  NO_RANGE,
  playerFault,
  type Failure,
  type Source,
  type SourceRequest,
  type StreamChoices,
} from './sources/source.js';
import { isLoading, setPreload } from './sources/video-element.js';
import type { Standstill } from './standstill.js';
import type { LoadFields, PlayFields, Stall, StallFields } from './state.js';
import type { SourceFaults, Transport } from './transport.js';
import type { VideoSurface } from './video-surface.js';
import type { WarningLog } from './warning-log.js';

interface Parts {
  state: LoadFields & Readonly<PlayFields & StallFields>;
  page: Page;
  platform: Platform;
  recovery: Recovery;
  standstill: Standstill;
  captions: Captions;
  documents: DocumentKeeper;
  surface: VideoSurface;
  transport: Transport;
  events: PlayerEvents;
  warnings: WarningLog;
  qualities: Qualities;
  audioTracks: AudioTracks;
}

/** Reads the document, chooses its video, and keeps one attached. It is the one writer of the load state. */
export class Loader {
  readonly #parts: Parts;
  #load?: AbortController;
  /** The part of that load which plays the videos in their present order. */
  #turns?: AbortController;
  #fallback?: Fallback;
  #source?: Source;
  #open?: OpenSource;
  #lastFailure?: Failure;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Whether the last source that was tried failed because its server cannot seek. */
  get lacksRange(): boolean {
    return this.#lastFailure === NO_RANGE;
  }

  /** Whether what is attached makes its requests again by itself. */
  get triesAgain(): boolean {
    return !!this.#source?.triesAgain;
  }

  /** Loads from the present position, with the same document if there is one, unless that is to be read again. */
  async start({ readAgain = false } = {}): Promise<void> {
    this.stop();
    const { signal } = (this.#load = new AbortController());
    try {
      if (await this.#openDocument(readAgain, signal)) await this.#playAsChosen(signal);
      else this.stop();
    } catch (cause) {
      if (signal.aborted) return;
      if (!(cause instanceof MetaCastError)) throw cause;
      this.#fail(cause);
    }
  }

  /** Attaches what is chosen now, at the same place. The picture stays meanwhile. */
  reattach(): void {
    if (!this.#turns || this.#turns.signal.aborted) return;
    batch(() => {
      this.#turns!.abort();
      if (this.#parts.state.load === 'ready') this.#parts.state.load = 'attaching';
    });
  }

  /** The page's `preload` has changed. A video that plays needs all that it can get, whatever that says. */
  followPreload(): void {
    const { page, surface, transport } = this.#parts;
    if (transport.paused) setPreload(surface.video, preloadOf(page), this.#source);
  }

  /** Takes an editor's document in place of the page's. While its videos are the same, the one that plays is kept. */
  setDocument(located: LocatedCast): void {
    const { state, documents, transport, events } = this.#parts;
    const before = state.programme;
    const keepsVideo = state.cutsMayChange && state.load === 'ready' && documents.hasSameVideos(located);
    const moment = before?.timeline.toSource(transport.position);
    try {
      batch(() => {
        if (!keepsVideo) this.stop();
        const { timeline, videoTimeline } = documents.takeFromEditor(located);
        if (!before || keepsTheSame(timeline, before.timeline)) return;
        if (keepsVideo) transport.setClock(videoClock(videoTimeline, this.#open!));
        transport.seek(timeline.toEdited(moment!));
      });
    } catch (cause) {
      if (!(cause instanceof MetaCastError)) throw cause;
      return this.#fail(cause);
    }
    if (!keepsVideo) void this.start();
    if (before && state.programme?.duration !== before.duration) events.emit('durationchange');
  }

  /** Stops all downloads. The document and the position stay. */
  stop(): void {
    const { state } = this.#parts;
    batch(() => {
      this.#load?.abort();
      state.error = undefined;
      state.load = 'idle';
    });
  }

  /** Stops, and forgets the document. */
  clear(): void {
    const { state, warnings, qualities, audioTracks } = this.#parts;
    batch(() => {
      this.stop();
      state.cast = state.programme = state.candidate = state.videoLength = undefined;
      state.pictureLost = state.cutsMayChange = false;
      state.candidates = [];
      qualities.reset();
      audioTracks.pick();
    });
    this.#lastFailure = undefined;
    warnings.clear();
  }

  /** Ends the tries with an error, since the viewer has waited too long. */
  giveUp({ url, reason }: Stall): void {
    const isFetching = this.#parts.state.load === 'fetching';
    this.#fail(isFetching ? new MetaCastError('fetch-failed', `${url}: ${reason}.`) : this.#fallback!.error);
  }

  #fail(error: MetaCastError): void {
    const { state, transport, events } = this.#parts;
    batch(() => {
      state.failedInStall = !!state.stall;
      this.#load?.abort();
      state.error = error;
      state.load = 'failed';
      transport.interrupt(new DOMException(error.message, 'NotSupportedError'));
    });
    console.error(`metacast-player: ${error.message}`);
    events.emit('error');
  }

  /** Resolves to whether there is a document. */
  async #openDocument(readAgain: boolean, signal: AbortSignal): Promise<boolean> {
    const { state, page, documents, standstill } = this.#parts;
    // Attributes that are set together are read together.
    await Promise.resolve();
    signal.throwIfAborted();
    if (state.cast && !readAgain) return true;
    if (state.cast) {
      state.load = 'fetching';
      await documents.readAgain(signal, 'once');
      return true;
    }

    state.load = 'deferred';
    await page.whenNeeded(signal);
    signal.throwIfAborted();
    state.load = 'fetching';
    const isFound = await documents.read(signal, (url, reason) => standstill.noteFault(url, reason));
    standstill.noteData();
    return isFound;
  }

  #rankVideos(): { candidates: Candidate[]; rejected: Rejection[] } {
    const { state, page, documents, qualities } = this.#parts;
    const { candidates, rejected } = documents.rank({ cast: state.cast!, base: state.base });
    state.candidates = candidates;
    // What the page has begun to load suits better than any copy that would begin only now.
    const headStart = qualities.wanted === AUTO.id && page.headStart();
    const isBegun = headStart && candidates[0] && isLoading(headStart, candidates[0].url);
    return { candidates: isBegun ? candidates : qualities.order(candidates), rejected };
  }

  async #playAsChosen(signal: AbortSignal): Promise<never> {
    for (;;) {
      const turns = (this.#turns = nested(signal));
      try {
        await this.#playVideos(turns.signal);
      } catch (cause) {
        if (signal.aborted || !turns.signal.aborted) throw cause;
      }
    }
  }

  #playVideos(signal: AbortSignal): Promise<never> {
    const { page, platform, recovery, documents, standstill } = this.#parts;
    const lineup: Lineup = {
      rank: () => this.#rankVideos(),
      play: (turn) => this.#play(turn, signal),
      newTries: () => recovery.tries('vital'),
      readAgain: () => documents.readAgain(signal, 'insisting'),
      onFault: (url, reason) => standstill.noteFault(url, reason),
    };
    this.#fallback = new Fallback(lineup, { credentials: credentialsOf(page), platform, signal });
    return this.#fallback.run();
  }

  /** Plays one candidate, and resolves when it has failed. */
  async #play(turn: Turn, signal: AbortSignal): Promise<Outcome> {
    const { state, page, transport, warnings } = this.#parts;
    const isWanted = (): boolean => preloadOf(page) !== 'none' || !transport.paused || state.started;
    if (!isWanted()) {
      state.load = 'deferred';
      await whenTrue(isWanted, signal);
    }

    const began = transport.position;
    this.#open = undefined;
    const failure = await this.#attach(turn, signal);
    this.#lastFailure = failure;
    warnings.add('video-failed', `${turn.candidate.url}: ${failure.reason}.`);
    return { failure, opened: !!this.#open, moved: transport.position - began };
  }

  async #attach(turn: Turn, signal: AbortSignal): Promise<Failure> {
    const { candidate, soundWillDo } = turn;
    const { state, page, surface, transport, standstill, captions, qualities, audioTracks } = this.#parts;
    const prepare = (): HTMLVideoElement => {
      surface.prepareFor(candidate, page);
      setPreload(surface.video, transport.paused ? preloadOf(page) : 'auto');
      batch(() => {
        state.candidate = candidate;
        state.pictureLost = false;
        state.load = 'attaching';
      });
      return surface.video;
    };
    let hasOffered = false;
    const choices: StreamChoices = {
      pickAudioTrack: (tracks, defaultFor) => audioTracks.pick(tracks, defaultFor),
      pickLevel: (levels) => {
        hasOffered = true;
        return qualities.pickLevel(levels);
      },
    };

    const playing = { ...this.#parts, prepare, position: () => transport.position, choices, signal };
    const failure = await playCandidate(candidate, playing, {
      onAttached: (source) => {
        this.#source = source;
        transport.ensurePlaying();
      },
      onData: () => {
        transport.noteData();
        standstill.noteData();
      },
      onFault: (reason) => this.#fallback!.noteFault(candidate.url, reason),
      onCues: () => captions.noteStreamCues(),
      onLength: (open) => {
        if (!hasOffered) audioTracks.pick();
        this.#onLength(open);
      },
      onDetach: () => {
        this.#source = undefined;
        transport.disconnect();
      },
      onNoPicture: (attached) => {
        if (!soundWillDo) return NO_PICTURE;
        this.#reportLostPicture(attached).catch(ignoreAbort);
      },
      endsAfterSilence: (seconds) => hasHadItsTime(turn, seconds, this.#source, !!this.#open),
    });
    state.load = 'attaching';
    if (hasOffered) qualities.pickLevel([]);
    return failure;
  }

  async #reportLostPicture(request: SourceRequest): Promise<void> {
    const { state, warnings } = this.#parts;
    if (await holdsOnlySound(request)) return;
    state.pictureLost = true;
    warnings.add('no-picture', `${request.url}: this browser cannot decode its picture, so only its sound plays.`);
  }

  #onLength(open: OpenSource): void {
    const { length, fail, signal } = (this.#open = open);
    const { state, documents, transport, events, warnings } = this.#parts;
    const before = state.videoLength === undefined ? undefined : state.programme?.duration;
    const faults: SourceFaults = {
      onUnreachable(fatal) {
        warnings.add('no-range', `${state.candidate?.url}: ${NO_RANGE.reason}.`);
        if (fatal) fail(NO_RANGE);
      },
      onError: (cause) => fail(playerFault(cause)),
    };
    const { duration } = batch(() => {
      state.videoLength = length;
      state.videoOrigin = open.origin;
      const programme = documents.plan();
      transport.connect(videoClock(programme.videoTimeline, open), faults, signal);
      state.load = 'ready';
      return programme;
    });
    if (duration !== before) events.emit('durationchange');
    if (before === undefined) events.emit('loadedmetadata');
  }
}
