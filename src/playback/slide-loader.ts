import { effect, untracked } from '@preact/signals-core';
import { Alarm } from '../common/clock.js';
import { onChange, reactive, Trigger } from '../common/reactive.js';
import { ignoreAbort } from '../common/scope.js';
import { imageUrls } from '../format/addresses.js';
import { withRevision } from '../format/revision.js';
import type { Entry } from '../format/timeline/programme.js';
import type { DocumentKeeper } from './document-keeper.js';
import { loadImage } from './network/load-image.js';
import { FetchFailure, FIRST_PATIENCE, PASSING, REFUSED } from './network/policy.js';
import { probe } from './network/probe.js';
import type { Recovery } from './network/retry.js';
import { credentialsOf, folderOf, type Page } from './page.js';
import type { Platform } from './platform.js';
import { isActive, type State } from './state.js';
import type { WarningLog } from './warning-log.js';

/** Slides fetched ahead of the current one. */
const AHEAD = 2;
/** Images on their way at once. A browser opens six connections to a server, and the video needs its share. */
const PARALLEL = 2;
/** Seconds for which the current slide leaves the network to the frame that the video is on its way to. */
const VIDEO_LEAD = 3;
/** What a server answers to a signature that has expired. */
const EXPIRED = [401, 403, 410];

export type SlideStatus = 'loading' | 'ready' | 'retrying' | 'failed';

interface Download {
  status: SlideStatus;
  image?: HTMLImageElement;
  scope: AbortController;
  /** Seconds that its next try has to begin. They double after each that has not. */
  patience: number;
}

interface Parts {
  state: Readonly<State>;
  page: Page;
  platform: Platform;
  warnings: WarningLog;
  recovery: Recovery;
  documents: DocumentKeeper;
  /** The current slide's index, or -1. */
  index: () => number;
  /** Whether the video needs the network for itself, so that slides wait. */
  isVideoBusy: () => boolean;
}

/** Fetches and decodes the few slide images that are needed now. */
export class SlideLoader {
  /** The views say here whether slides are on the stage, and which other images they have in view. */
  readonly wanted = reactive({ onStage: false, thumbnails: [] as readonly string[] });

  readonly #parts: Parts;
  readonly #downloads = new Map<string, Download>();
  readonly #progressed = new Trigger();
  readonly #result = reactive({
    image: undefined as HTMLImageElement | undefined,
    status: undefined as SlideStatus | undefined,
    found: new Map() as ReadonlyMap<string, string>,
  });
  readonly #videoLead: Alarm;
  /** Whether the video has been busy for so long that the current slide waits no more. */
  #hasWaitedEnough = false;
  /** Whether the second of an image's two places is the one that answers. */
  #preferSecondPlace = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#videoLead = new Alarm(parts.platform.clock);
    onChange(
      () => parts.state.cast && this.#base,
      () => this.#reset(),
    );
    onChange(
      () => !!parts.state.cast && parts.isVideoBusy(),
      (isBusy) => this.#giveVideoTheLead(isBusy),
    );
    effect(() => this.#update());
  }

  /** The current slide's image, or the one before it while that is on its way. */
  get image(): HTMLImageElement | undefined {
    return this.#result.image;
  }

  /** Of the current slide, if there is one. */
  get status(): SlideStatus | undefined {
    return this.#result.status;
  }

  /** The address of each image that has answered. Replaced, not changed, so that views can compare it. */
  get found(): ReadonlyMap<string, string> {
    return this.#result.found;
  }

  /** Where the image is, or most likely is. */
  url(name: string): string {
    return this.found.get(name) ?? this.#places(name)[0] ?? '';
  }

  /** Stops every download and forgets what was learnt. */
  #reset(): void {
    this.#keepOnly(new Set());
    this.#preferSecondPlace = false;
    this.#result.found = new Map();
    this.#progressed.fire();
  }

  #giveVideoTheLead(isNeeded: boolean): void {
    this.#hasWaitedEnough = false;
    this.#videoLead.clear();
    if (!isNeeded) return;
    this.#videoLead.set(VIDEO_LEAD, () => {
      this.#hasWaitedEnough = true;
      this.#progressed.fire();
    });
  }

  get #base(): string {
    return folderOf(this.#parts.page, 'slide-base') ?? this.#parts.state.base;
  }

  #update(): void {
    const { state, index, isVideoBusy } = this.#parts;
    this.#progressed.track();
    // The slides do not need the video, and stay in view behind its error.
    const active = state.load !== 'idle';
    const slides: Entry[] = (active && this.wanted.onStage && state.programme?.slides) || [];
    const current = slides[index()]?.item.image;
    const near = slides.slice(Math.max(index(), 0), index() + 1 + AHEAD).map(({ item }) => item.image!);
    const thumbnails = active ? this.wanted.thumbnails.filter((name) => !this.found.has(name)) : [];
    const names = new Set([...near, ...thumbnails]);
    const hasRoom = !isVideoBusy();

    untracked(() => {
      this.#keepOnly(hasRoom ? names : new Set(near));
      // What was given up behind an error begins again with the lecture.
      for (const [name, { scope }] of this.#downloads) {
        if (scope.signal.aborted && isActive(state.load)) this.#downloads.delete(name);
      }
      let running = [...this.#downloads.values()].filter(({ status }) => status === 'loading').length;
      for (const name of names) {
        const mayStart = (name === current && (hasRoom || this.#hasWaitedEnough)) || (hasRoom && running < PARALLEL);
        if (this.#downloads.has(name) || !mayStart) continue;
        this.#download(name).catch(ignoreAbort);
        running++;
      }
    });

    const download = current === undefined ? undefined : this.#downloads.get(current);
    const status = (this.#result.status = current === undefined ? undefined : (download?.status ?? 'loading'));
    if (status !== 'loading') this.#result.image = download?.image;
  }

  #keepOnly(names: Set<string>): void {
    for (const [name, { scope }] of this.#downloads) {
      if (names.has(name)) continue;
      scope.abort();
      this.#downloads.delete(name);
    }
  }

  #places(name: string): string[] {
    const { cast } = this.#parts.state;
    const urls = cast ? imageUrls(cast, name, this.#base).map((url) => withRevision(url, cast.revision)) : [];
    return this.#preferSecondPlace ? urls.reverse() : urls;
  }

  async #download(name: string): Promise<void> {
    const download: Download = { status: 'loading', scope: new AbortController(), patience: FIRST_PATIENCE };
    const { signal } = download.scope;
    this.#downloads.set(name, download);
    const onFailure = ({ message }: Error, retrying: boolean): void => {
      // An error has ended the lecture's tries, and so it ends these.
      if (this.#parts.state.load === 'failed') download.scope.abort();
      download.status = retrying && !signal.aborted ? 'retrying' : 'failed';
      this.#parts.warnings.add('image-failed', message);
      this.#progressed.fire();
    };
    const image = await this.#parts.recovery.keepTrying(() => this.#find(name, download), onFailure, signal);
    signal.throwIfAborted();
    download.status = 'ready';
    download.image = image;
    this.#result.found = new Map(this.found).set(name, image.src);
    this.#progressed.fire();
  }

  /** Tries the image's places in turn. */
  async #find(name: string, download: Download): Promise<HTMLImageElement> {
    const { page, platform, documents } = this.#parts;
    const { signal } = download.scope;
    const preferredSecond = this.#preferSecondPlace;
    const places = this.#places(name);
    const missing = `No slide image at ${places.join(' or ') || name}.`;
    const firstOf = async (urls: string[]): Promise<{ image: HTMLImageElement; place: number } | undefined> => {
      for (const [place, url] of urls.entries()) {
        const image = await loadImage(url, { patience: download.patience, clock: platform.clock, signal });
        if (image === 'failed') continue;
        if (image !== 'silent') return { image, place };
        download.patience *= 2;
        throw new FetchFailure(missing, PASSING, url);
      }
    };

    const found = await firstOf(places);
    if (found && places.length > 1) this.#preferSecondPlace = found.place === 0 ? preferredSecond : !preferredSecond;
    if (found) return found.image;

    const options = { credentials: credentialsOf(page), platform, signal };
    const answers = await Promise.all(places.map((url) => probe(url, options)));
    // A file that is there is either no image, or has come back just now.
    const present = places.filter((_, place) => answers[place]!.status === 200);
    const mayHaveExpired = answers.some(({ status }) => status && EXPIRED.includes(status));
    const fresh = mayHaveExpired ? await documents.renewImage(name, signal) : [];
    const second = await firstOf([...present, ...fresh.filter((url) => !places.includes(url))]);
    if (second) return second.image;
    const fault = answers.find(({ kind }) => kind === 'passing') ?? answers.find(({ status }) => !status) ?? REFUSED;
    throw new FetchFailure(missing, fault, name);
  }
}
