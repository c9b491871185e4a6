import { batch } from '@preact/signals-core';
import { rankVideos, type Candidate, type Rejection } from '../format/candidates.js';
import { MetaCastError } from '../format/error.js';
import { planProgramme, type Programme } from '../format/timeline/programme.js';
import { Timeline, type SourceTime } from '../format/timeline/timeline.js';
import type { PlayerEvents } from './events.js';
import { credentialsOf, folderOf, keyword, preloadOf, requestedType, type LocatedCast, type Page } from './page.js';
import { whenTrue } from './reactive.js';
import { ignore, listen } from './scope.js';
import { playInTurn, type Outcome, type Turn } from './sources/fallback.js';
import { holdsOnlySound } from './sources/picture.js';
import { runSource, type OpenSource } from './sources/run-source.js';
import type { Failure, SourceRequest } from './sources/source.js';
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

const NO_DATA: Failure = { reason: 'no data comes' };
const NO_PICTURE: Failure = { reason: 'this browser shows no picture for it', soundPlays: true };
const NO_RANGE: Failure = { reason: 'the server lacks Range support, so the video cannot be sought', final: true };

/** Reads the document, chooses its video, and keeps one attached. It is the one writer of the load state. */
export class Loader {
  readonly #parts: Parts;
  #load?: AbortController;
  #lastFailure?: Failure;

  constructor(parts: Parts) {
    this.#parts = parts;
    listen(parts.events, 'canplay seeked playing', () => {
      if (parts.state.load === 'stalled') parts.state.load = 'ready';
    });
  }

  /** Whether the last source that was tried failed because its server cannot seek. */
  get lacksRange(): boolean {
    return this.#lastFailure === NO_RANGE;
  }

  /** Loads from the present position, with the same document if there is one, unless that is to be read again. */
  async start({ readAgain = false } = {}): Promise<void> {
    this.stop();
    const { signal } = (this.#load = new AbortController());
    try {
      if (await this.#openDocument(readAgain, signal)) await this.#playVideos(signal);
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
      state.pictureLost = false;
    });
    this.#lastFailure = undefined;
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
      state.failedInStall = state.load === 'stalled';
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
    const { state, page } = this.#parts;
    // Attributes that are set together are read together.
    await Promise.resolve();
    signal.throwIfAborted();
    if (state.cast && !readAgain) return true;
    if (state.cast) {
      state.load = 'fetching';
      await this.#readAgain(signal);
      return true;
    }

    state.load = 'deferred';
    await page.whenNeeded(signal);
    signal.throwIfAborted();
    state.load = 'fetching';
    const located = await page.readDocument(signal);
    signal.throwIfAborted();
    if (!located) return false;
    batch(() => {
      Object.assign(state, located);
      page.onDocument();
      this.plan();
    });
    return true;
  }

  /** Takes the document as it is now, and keeps the place. If it cannot be had, the one that we have stays. */
  async #readAgain(signal: AbortSignal): Promise<void> {
    const { state, page } = this.#parts;
    const located = await page.readDocument(signal, 'no-cache').catch(ignore);
    signal.throwIfAborted();
    const known: Partial<LocatedCast> = { cast: state.cast, base: state.base };
    if (!located || JSON.stringify(located) === JSON.stringify(known)) return;
    batch(() => {
      Object.assign(state, located);
      // Its videos may be others, of another length.
      state.videoLength = undefined;
      this.plan();
    });
  }

  #rankVideos(): { candidates: Candidate[]; rejected: Rejection[] } {
    const { state, page, surface } = this.#parts;
    return rankVideos(state.cast!, {
      base: folderOf(page, 'media-base') ?? state.base,
      template: (type) => page.attribute(`publishid-${type}`),
      canPlay: (type) => surface.video.canPlayType(type) !== '',
    });
  }

  /** When no video plays, the document is read once more: it may hold fresh signed addresses by now. */
  async #playVideos(signal: AbortSignal): Promise<never> {
    const options = { credentials: credentialsOf(this.#parts.page), signal };
    let mayReadAgain = true;
    const play = async (turn: Turn): Promise<Outcome> => {
      const outcome = await this.#play(turn, signal);
      // A server that signs anew for each reading must not keep a broken video going round for ever.
      mayReadAgain ||= outcome.advanced;
      return outcome;
    };

    for (;;) {
      const ranked = this.#rankVideos();
      try {
        await playInTurn(ranked, play, options);
      } catch (cause) {
        const noVideoPlays = cause instanceof MetaCastError && cause.code === 'no-playable-video';
        if (!noVideoPlays || !mayReadAgain || !ranked.candidates.length) throw cause;
        mayReadAgain = false;
        await this.#readAgain(signal);
        const isNew = ({ url }: Candidate): boolean => !ranked.candidates.some((tried) => tried.url === url);
        if (!this.#rankVideos().candidates.some(isNew)) throw cause;
      }
    }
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
    const streaming = keyword(page, 'streaming') === 'native' ? 'native' : 'auto';
    let failure = await this.#attach(turn, { streaming, signal });
    while (failure.reattach) failure = await this.#attach(turn, { streaming, signal });
    if (failure.handOver) failure = await this.#attach(turn, { streaming: 'native', signal });

    this.#lastFailure = failure;
    warnings.add('video-failed', `${turn.candidate.url}: ${failure.reason}.`);
    return { ...failure, advanced: transport.position > began + PROGRESS_THAT_COUNTS };
  }

  async #attach(turn: Turn, options: Pick<SourceRequest, 'streaming' | 'signal'>): Promise<Failure> {
    const { state, page, surface, transport } = this.#parts;
    const { candidate } = turn;
    options.signal.throwIfAborted();
    const cast = state.cast!;
    // Until its length is known, an edited video is one endless segment, and any other is cut as the document says.
    const { videoTimeline: timeline } = planProgramme(cast, { edited: candidate.edited, type: 'video' });
    surface.prepareFor(candidate, page);
    surface.setPreload(transport.paused ? preloadOf(page) : 'auto');
    state.candidate = candidate;
    state.pictureLost = false;
    this.#advanceTo('attaching');

    const request: SourceRequest = {
      ...options,
      url: candidate.url,
      video: surface.video,
      timeline,
      start: timeline.toSource(transport.position),
      credentials: credentialsOf(page),
      lastItem: cast.items.at(-1)?.time ?? 0,
    };
    const failure = await runSource(candidate, request, {
      onAttached: () => transport.ensurePlaying(),
      onLength: (open) => this.#onLength(open),
      onDetach: () => transport.disconnect(),
      onNoPicture: (attached) => {
        if (!turn.soundWillDo) return NO_PICTURE;
        this.#reportLostPicture(attached).catch(ignore);
      },
      onSilence: () => {
        if (!turn.isLast) return NO_DATA;
        state.load = 'stalled';
      },
    });
    options.signal.throwIfAborted();
    this.#advanceTo('attaching');
    return failure;
  }

  /** A stall lasts through further tries until the video has data, so that the viewer gets one steady message. */
  #advanceTo(load: 'attaching' | 'ready'): void {
    const { state } = this.#parts;
    if (state.load !== 'stalled') state.load = load;
  }

  async #reportLostPicture(request: SourceRequest): Promise<void> {
    const { state, warnings } = this.#parts;
    if (await holdsOnlySound(request)) return;
    state.pictureLost = true;
    warnings.add('no-picture', `${request.url}: this browser cannot decode its picture, so only its sound plays.`);
  }

  #onLength({ origin, length, fail, signal }: OpenSource): void {
    const { state, transport, events, warnings } = this.#parts;
    const before = state.videoLength === undefined ? undefined : state.programme?.duration;
    const onUnreachable = (fatal: boolean): void => {
      warnings.add('no-range', `${state.candidate?.url}: ${NO_RANGE.reason}.`);
      if (fatal) fail(NO_RANGE);
    };
    const { duration } = batch(() => {
      state.videoLength = length;
      const programme = this.plan();
      transport.connect(
        { timeline: shift(programme.videoTimeline, origin), origin, end: origin + length },
        onUnreachable,
        signal,
      );
      this.#advanceTo('ready');
      return programme;
    });
    if (duration !== before) events.emit('durationchange');
    if (before === undefined) events.emit('loadedmetadata');
  }
}

/** The same cuts on a clock that begins at `origin`. */
const shift = ({ segments }: Timeline, origin: number): Timeline =>
  new Timeline(
    segments.map(({ from, to }) => ({ from: (from + origin) as SourceTime, to: (to + origin) as SourceTime })),
  );
