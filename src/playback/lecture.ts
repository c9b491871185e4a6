import { safeUrl } from '../format/addresses.js';
import { rankVideos, type Candidate } from '../format/candidates.js';
import { MetaCastError } from '../format/error.js';
import type { MetaCast, MetaCastType, Warning } from '../format/model.js';
import { planProgramme, type Programme } from '../format/timeline/programme.js';
import { Warnings } from '../format/warnings.js';
import { attach, isLoading } from './sources/attach.js';
import type { Bus } from './bus.js';
import { useInTurn, type Failure } from './sources/fallback.js';
import type { Located } from './fetch-document.js';
import { release, type Picture } from './video-surface.js';
import { listen, until } from './scope.js';
import { watchMovement } from './quirks/webkit-stall.js';
import type { Transport } from './transport.js';
import { watchForSilence } from './sources/watchdog.js';

/** What the page has to say. Each is read when it is needed. */
export interface Settings {
  attribute(name: string): string | null;
  /** A video that the page has begun to load for us. */
  headStart(): HTMLVideoElement | null;
}

/** Seconds of progress after which a source's fault counts as a new one. */
const ADVANCE = 10;
const NO_RANGE = 'the server lacks Range support, so the video cannot be sought';

/** One document: loads it, chooses its video and keeps it playing. */
export class Lecture {
  cast?: MetaCast;
  base = '';
  programme?: Programme;
  source?: Candidate;
  error?: MetaCastError;
  /** Whether the last source sends nothing. It is still waited for. */
  stalled = false;
  /** Whether the document or the video's metadata is on its way. */
  loading = false;

  readonly #picture: Picture;
  readonly #transport: Transport;
  readonly #bus: Bus;
  readonly #settings: Settings;
  #load?: AbortController;
  #length?: number;
  #warnings = new Warnings();
  #warned = new Set<string>();

  constructor(picture: Picture, transport: Transport, bus: Bus, settings: Settings) {
    this.#picture = picture;
    this.#transport = transport;
    this.#bus = bus;
    this.#settings = settings;
    listen(bus, 'no-range', () => this.warn('no-range', `${this.source?.url}: ${NO_RANGE}.`));
  }

  /** Whether a load is under way or playing: not stopped, and not failed. */
  get active(): boolean {
    return this.#load?.signal.aborted === false;
  }

  /** NaN until a video's metadata has loaded. */
  get duration(): number {
    return (this.#length && this.programme?.duration) ?? NaN;
  }

  /** Whether requests to other origins carry the viewer's cookies. */
  get credentials(): RequestCredentials {
    return this.#settings.attribute('crossorigin') === 'use-credentials' ? 'include' : 'same-origin';
  }

  get warnings(): Warning[] {
    return [...(this.cast?.warnings ?? []), ...(this.programme?.warnings ?? []), ...this.#warnings.list()];
  }

  warn(code: string, message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#warnings.add(code, message);
    this.#report();
  }

  /** Each warning goes to the console once. Of the sums, whose numbers grow, only the first does. */
  #report(): void {
    for (const { code, message, line } of this.warnings) {
      const key = code + message.replace(/^And \d+/, '') + line;
      if (!this.#warned.has(key)) console.warn(`metacast-player: ${line ? `line ${line}: ` : ''}${message} (${code})`);
      this.#warned.add(key);
    }
  }

  /** The address that a `*-base` attribute names, which is always a folder, or else the document's. */
  baseFor(attribute: 'media-base' | 'slide-base'): string {
    const folder = this.#settings.attribute(attribute)?.trim();
    return (folder && safeUrl(folder.replace(/\/?(?=[?#]|$)/, '/'), document.baseURI)) || this.base;
  }

  /** Stops all downloads. The document and the position stay. */
  stop(): void {
    this.#transport.disconnect();
    this.#load?.abort();
    this.error = undefined;
    this.stalled = this.loading = false;
  }

  /** Forgets the document. */
  clear(): void {
    this.stop();
    this.#transport.reset();
    this.#picture.cover.blank();
    this.cast = this.programme = this.source = this.#length = undefined;
    this.#warnings = new Warnings();
    this.#warned.clear();
    this.#bus.change();
  }

  /** Plays the document that `open` brings, if it brings one, from the present position. */
  async load(open: (signal: AbortSignal) => Promise<Located | undefined>, onRead: () => void): Promise<void> {
    this.stop();
    const { signal } = (this.#load = new AbortController());
    try {
      const located = await open(signal);
      signal.throwIfAborted();
      if (!located) return;
      if (located.cast !== this.cast) {
        Object.assign(this, located);
        onRead();
        this.plan();
      }
      const ranked = rankVideos(located.cast, {
        base: this.baseFor('media-base'),
        template: (type) => this.#settings.attribute(`publishid-${type}`),
        canPlay: (type) => !!this.#picture.video.canPlayType(type),
      });
      await useInTurn(ranked, (candidate, last) => this.#use(candidate, last, signal), signal);
    } catch (cause) {
      if (signal.aborted) return;
      if (!(cause instanceof MetaCastError)) throw cause;
      this.stop();
      this.error = cause;
      const { paused } = this.#transport;
      this.#transport.pause(new DOMException(cause.message, 'NotSupportedError'));
      this.#transport.interrupted = !paused;
      console.error(`metacast-player: ${cause.message}`);
      this.#bus.change('error');
    }
  }

  /** Works out the chapters, slides and cuts from what is known by now. */
  plan(): Programme | undefined {
    const type = this.#settings.attribute('type')?.trim().toLowerCase() ?? '';
    this.programme =
      this.cast &&
      planProgramme(this.cast, {
        length: this.#length,
        edited: this.source?.edited,
        type: /^(video|chaptered|webinar)$/.test(type) ? (type as MetaCastType) : undefined,
      });
    this.#report();
    this.#bus.change();
    return this.programme;
  }

  /** Plays one source, and resolves when it has failed. */
  async #use(candidate: Candidate, last: boolean, signal: AbortSignal): Promise<Failure> {
    const picture = this.#picture;
    const transport = this.#transport;
    const settings = this.#settings;
    const preload = (): string => settings.attribute('preload')?.toLowerCase() ?? 'metadata';
    const wanted = (): boolean => preload() !== 'none' || !transport.paused || transport.started;
    this.loading = wanted();
    this.#bus.change();
    if (!wanted()) await until(signal, (done, scope) => listen(this.#bus, 'change', () => wanted() && done(), scope));

    const head = settings.headStart();
    // Its captions are ours, whether or not the video is.
    head?.before(...head.querySelectorAll('track'));
    if (head && !candidate.hls && isLoading(head, candidate.url)) picture.adopt(head);
    else {
      if (head) release(head);
      picture.video.crossOrigin = settings.attribute('crossorigin');
    }
    const { video } = picture;
    // An empty value means `auto`, as on a video.
    video.preload = transport.paused && !/^(auto)?$/.test(preload()) ? 'metadata' : 'auto';

    // Until its length is known, an edited video is one endless segment, and any other is cut as the document says.
    const { videoTimeline: timeline } = planProgramme(this.cast!, { edited: candidate.edited, type: 'video' });
    const began = transport.position;
    this.source = candidate;
    this.loading = true;

    const outcome = await until<Failure | Error>(signal, (done, scope) => {
      const fail = (reason: string, final?: boolean): void =>
        done({ reason, final, advanced: transport.position > began + ADVANCE });
      const measure = (): void => {
        const { duration, readyState } = video;
        const first = this.loading;
        if (!readyState || !duration || (!first && duration === this.#length)) return;
        const before = this.duration;
        this.#length = duration;
        this.loading = false;
        try {
          transport.connect(this.plan()!.videoTimeline, () => fail(NO_RANGE, true), scope);
        } catch (cause) {
          return done(cause as Error);
        }
        if (this.duration !== before) this.#bus.change('durationchange');
        if (isNaN(before)) this.#bus.change('loadedmetadata');
      };
      const onSilence = (silent: boolean): void => {
        if (silent && !last) fail('no data comes');
        else if (silent !== this.stalled) {
          this.stalled = silent;
          this.#bus.change();
        }
      };

      listen(scope, 'abort', () => {
        transport.disconnect();
        release(video);
      });
      listen(video, 'loadedmetadata durationchange', measure, scope);
      listen(this.#bus, 'play', () => transport.drive(), scope);
      watchMovement(video, scope);
      watchForSilence(video, onSilence, scope);
      void attach(candidate, { video, timeline, start: timeline.toSource(began), fail, signal: scope }).then(() => {
        if (scope.aborted) return;
        measure();
        // An iPhone loads no metadata until the video is played.
        transport.drive();
      });
    });

    if (outcome instanceof Error) throw outcome;
    this.stalled = false;
    this.loading = true;
    this.warn('video-failed', `${candidate.url}: ${outcome.reason}.`);
    return outcome;
  }
}
