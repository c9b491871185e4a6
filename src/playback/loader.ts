import { batch } from '@preact/signals-core';
import { rankVideos, type Candidate } from '../format/candidates.js';
import { MetaCastError } from '../format/error.js';
import type { MetaCast } from '../format/model.js';
import { planProgramme, type Programme } from '../format/timeline/programme.js';
import type { PlayerEvents } from './events.js';
import { credentialsOf, folderOf, keyword, preloadOf, requestedType, type Page } from './page.js';
import { whenTrue } from './reactive.js';
import { playInTurn, type Outcome } from './sources/fallback.js';
import { runSource, type OpenSource } from './sources/run-source.js';
import type { Failure, SourceRequest } from './sources/source.js';
import { isLoading, release } from './sources/video-element.js';
import type { LoadFields, PlayFields } from './state.js';
import type { Transport } from './transport.js';
import type { VideoSurface } from './video-surface.js';
import type { WarningLog } from './warning-log.js';

interface Parts {
  state: LoadFields & Readonly<PlayFields>;
  page: Page;
  surface: VideoSurface;
  transport: Transport;
  events: PlayerEvents;
  warnings: WarningLog;
}

/** Seconds of progress after which a source's fault counts as a new one. */
const PROGRESS_THAT_COUNTS = 10;
const NO_RANGE: Failure = { reason: 'the server lacks Range support, so the video cannot be sought', final: true };

/** Reads the document, chooses its video, and keeps one attached. It is the one writer of the load state. */
export class Loader {
  readonly #parts: Parts;
  #load?: AbortController;
  #lastFailure?: Failure;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Whether the last source that was tried failed because its server cannot seek. */
  get lacksRange(): boolean {
    return this.#lastFailure === NO_RANGE;
  }

  /** Loads from the present position, with the same document if there is one. */
  async start(): Promise<void> {
    this.stop();
    const { signal } = (this.#load = new AbortController());
    try {
      const cast = await this.#openDocument(signal);
      if (cast) await this.#playVideos(cast, signal);
      else this.stop();
    } catch (cause) {
      if (signal.aborted) return;
      if (!(cause instanceof MetaCastError)) throw cause;
      this.#fail(cause);
    }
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
    const { state, warnings } = this.#parts;
    batch(() => {
      this.stop();
      state.cast = state.programme = state.candidate = state.videoLength = undefined;
    });
    warnings.clear();
  }

  /** Works out the chapters, slides and cuts from what is known by now. There must be a document. */
  plan(): Programme {
    const { state, page, warnings } = this.#parts;
    const showing = { length: state.videoLength, edited: state.candidate?.edited, type: requestedType(page) };
    const programme = (state.programme = planProgramme(state.cast!, showing));
    warnings.print();
    return programme;
  }

  #fail(error: MetaCastError): void {
    const { state, transport, events } = this.#parts;
    batch(() => {
      this.#load?.abort();
      state.error = error;
      state.load = 'failed';
      transport.interrupt(new DOMException(error.message, 'NotSupportedError'));
    });
    console.error(`metacast-player: ${error.message}`);
    events.emit('error');
  }

  async #openDocument(signal: AbortSignal): Promise<MetaCast | undefined> {
    const { state, page } = this.#parts;
    // Attributes that are set together are read together.
    await Promise.resolve();
    signal.throwIfAborted();
    if (state.cast) return state.cast;

    state.load = 'deferred';
    await page.whenNeeded(signal);
    signal.throwIfAborted();
    state.load = 'fetching';
    const located = await page.readDocument(signal);
    signal.throwIfAborted();
    if (!located) return undefined;

    batch(() => {
      state.cast = located.cast;
      state.base = located.base;
      page.onDocument();
      this.plan();
    });
    return located.cast;
  }

  #playVideos(cast: MetaCast, signal: AbortSignal): Promise<never> {
    const { state, page, surface } = this.#parts;
    const ranked = rankVideos(cast, {
      base: folderOf(page, 'media-base') ?? state.base,
      template: (type) => page.attribute(`publishid-${type}`),
      canPlay: (type) => surface.video.canPlayType(type) !== '',
    });
    const play = (candidate: Candidate, isLast: boolean): Promise<Outcome> => this.#play(candidate, isLast, signal);
    return playInTurn(ranked, play, { credentials: credentialsOf(page), signal });
  }

  /** Plays one candidate, and resolves when it has failed. */
  async #play(candidate: Candidate, isLast: boolean, signal: AbortSignal): Promise<Outcome> {
    const { state, page, transport, warnings } = this.#parts;
    const isWanted = (): boolean => preloadOf(page) !== 'none' || !transport.paused || state.started;
    if (!isWanted()) {
      state.load = 'deferred';
      await whenTrue(isWanted, signal);
    }

    const began = transport.position;
    const streaming = keyword(page, 'streaming') === 'native' ? 'native' : 'auto';
    let failure = await this.#attach(candidate, isLast, { streaming, signal });
    if (failure.handOver) failure = await this.#attach(candidate, isLast, { streaming: 'native', signal });

    this.#lastFailure = failure;
    warnings.add('video-failed', `${candidate.url}: ${failure.reason}.`);
    return { ...failure, advanced: transport.position > began + PROGRESS_THAT_COUNTS };
  }

  async #attach(
    candidate: Candidate,
    isLast: boolean,
    options: Pick<SourceRequest, 'streaming' | 'signal'>,
  ): Promise<Failure> {
    const { state, page, transport } = this.#parts;
    options.signal.throwIfAborted();
    const cast = state.cast!;
    // Until its length is known, an edited video is one endless segment, and any other is cut as the document says.
    const { videoTimeline: timeline } = planProgramme(cast, { edited: candidate.edited, type: 'video' });
    const request: SourceRequest = {
      ...options,
      url: candidate.url,
      video: this.#prepareVideo(candidate),
      timeline,
      start: timeline.toSource(transport.position),
      credentials: credentialsOf(page),
      lastItem: cast.items.at(-1)?.time ?? 0,
    };
    state.candidate = candidate;
    state.load = 'attaching';

    const failure = await runSource(candidate, request, {
      onAttached: () => transport.ensurePlaying(),
      onLength: (open) => this.#onLength(open),
      onDetach: () => transport.disconnect(),
      onSilence: (silent, fail) => {
        if (silent && !isLast) fail({ reason: 'no data comes' });
        else if (silent) state.load = 'stalled';
        else if (state.load === 'stalled') state.load = transport.connected ? 'ready' : 'attaching';
      },
    });
    options.signal.throwIfAborted();
    state.load = 'attaching';
    return failure;
  }

  /** The page's own video, if that is loading this very file; else ours. */
  #prepareVideo(candidate: Candidate): HTMLVideoElement {
    const { page, surface, transport } = this.#parts;
    const headStart = page.headStart();
    // Its captions are ours, whether or not the video is.
    headStart?.before(...headStart.querySelectorAll('track'));
    if (headStart && !candidate.hls && isLoading(headStart, candidate.url)) surface.adopt(headStart);
    else {
      if (headStart) release(headStart);
      surface.video.crossOrigin = page.attribute('crossorigin');
    }
    surface.video.preload = transport.paused && preloadOf(page) !== 'auto' ? 'metadata' : 'auto';
    return surface.video;
  }

  #onLength({ length, fail, signal }: OpenSource): void {
    const { state, transport, events, warnings } = this.#parts;
    const before = state.videoLength === undefined ? undefined : state.programme?.duration;
    const onUnreachable = (fatal: boolean): void => {
      warnings.add('no-range', `${state.candidate?.url}: ${NO_RANGE.reason}.`);
      if (fatal) fail(NO_RANGE);
    };
    const { duration } = batch(() => {
      state.videoLength = length;
      const programme = this.plan();
      transport.connect(programme.videoTimeline, onUnreachable, signal);
      state.load = 'ready';
      return programme;
    });
    if (duration !== before) events.emit('durationchange');
    if (before === undefined) events.emit('loadedmetadata');
  }
}
