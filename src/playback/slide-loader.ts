import { effect, untracked } from '@preact/signals-core';
import { onChange, reactive, Trigger } from '../common/reactive.js';
import { ignoreAbort, listen, until } from '../common/scope.js';
import { imageUrls } from '../format/addresses.js';
import type { Entry } from '../format/timeline/programme.js';
import { FetchFailure } from './network/fetch-bytes.js';
import type { Recovery } from './network/retry.js';
import { isPassing, probeStatus } from './network/status.js';
import { credentialsOf, folderOf, type Page } from './page.js';
import type { Platform } from './platform.js';
import { isActive, type State } from './state.js';
import type { WarningLog } from './warning-log.js';

/** Slides fetched ahead of the current one. */
const AHEAD = 2;
/** Images on their way at once. A browser opens six connections to a server, and the video needs its share. */
const PARALLEL = 2;

export type SlideStatus = 'loading' | 'ready' | 'retrying' | 'failed';

interface Download {
  status: SlideStatus;
  image?: HTMLImageElement;
  scope: AbortController;
}

interface Parts {
  state: Readonly<State>;
  page: Page;
  platform: Platform;
  warnings: WarningLog;
  recovery: Recovery;
  /** The current slide's index, or -1. */
  index: () => number;
  /** Whether the video needs the network for itself, so that only the current slide may be fetched. */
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
  /** Whether the second of an image's two places is the one that answers. */
  #preferSecondPlace = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    onChange(
      () => parts.state.cast && this.#base,
      () => this.#reset(),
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

  get #base(): string {
    return folderOf(this.#parts.page, 'slide-base') ?? this.#parts.state.base;
  }

  #update(): void {
    const { state, index, isVideoBusy } = this.#parts;
    this.#progressed.track();
    const active = isActive(state.load);
    const slides: Entry[] = (active && this.wanted.onStage && state.programme?.slides) || [];
    const current = slides[index()]?.item.image;
    const near = slides.slice(Math.max(index(), 0), index() + 1 + AHEAD).map(({ item }) => item.image!);
    const thumbnails = active ? this.wanted.thumbnails.filter((name) => !this.found.has(name)) : [];
    const names = new Set([...near, ...thumbnails]);
    const hasRoom = !isVideoBusy();

    untracked(() => {
      this.#keepOnly(hasRoom ? names : new Set(near));
      let running = [...this.#downloads.values()].filter(({ status }) => status === 'loading').length;
      for (const name of names) {
        const mayStart = name === current || (hasRoom && running < PARALLEL);
        if (this.#downloads.has(name) || !mayStart) continue;
        this.#download(name).catch(ignoreAbort);
        running++;
      }
    });

    const download = current === undefined ? undefined : this.#downloads.get(current);
    this.#result.status = download?.status;
    if (download?.status !== 'loading') this.#result.image = download?.image;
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
    const urls = cast ? imageUrls(cast, name, this.#base) : [];
    return this.#preferSecondPlace ? urls.reverse() : urls;
  }

  async #download(name: string): Promise<void> {
    const download: Download = { status: 'loading', scope: new AbortController() };
    const { signal } = download.scope;
    this.#downloads.set(name, download);
    const onFailure = ({ message }: Error, retrying: boolean): void => {
      download.status = retrying ? 'retrying' : 'failed';
      this.#parts.warnings.add('image-failed', message);
      this.#progressed.fire();
    };
    const image = await this.#parts.recovery.keepTrying(() => this.#find(name, signal), onFailure, signal);
    signal.throwIfAborted();
    download.status = 'ready';
    download.image = image;
    this.#result.found = new Map(this.found).set(name, image.src);
    this.#progressed.fire();
  }

  /** Tries the image's places in turn. */
  async #find(name: string, signal: AbortSignal): Promise<HTMLImageElement> {
    const preferredSecond = this.#preferSecondPlace;
    const places = this.#places(name);
    for (const [place, url] of places.entries()) {
      const image = await loadImage(url, signal);
      if (!image) continue;
      if (places.length > 1) this.#preferSecondPlace = place === 0 ? preferredSecond : !preferredSecond;
      return image;
    }
    const { page, platform } = this.#parts;
    const options = { credentials: credentialsOf(page), platform, signal };
    const statuses = await Promise.all(places.map((url) => probeStatus(url, options)));
    // A file that is there is either no image, or has come back just now.
    const present = places.find((_, place) => statuses[place] === 200);
    const image = present && (await loadImage(present, signal));
    if (image) return image;
    throw new FetchFailure(`No slide image at ${places.join(' or ') || name}.`, statuses.some(isPassing), name);
  }
}

async function loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement | undefined> {
  // A new element for each address: Firefox refuses to decode an image whose earlier address has failed.
  const image = new Image();
  try {
    await until(signal, (done, scope) => {
      listen(image, 'load error', () => done(), scope);
      image.src = url;
    });
  } catch (aborted) {
    image.removeAttribute('src');
    throw aborted;
  }
  // Only now: Chromium never settles the decoding of a cancelled download, which keeps the whole player in memory.
  // Decoding may be refused for lack of memory, and the image then still shows.
  await image.decode().catch((cause: Error) => {
    if (cause.name !== 'EncodingError') throw cause;
  });
  signal.throwIfAborted();
  return image.naturalWidth ? image : undefined;
}
