import { batch } from '@preact/signals-core';
import { imageUrls } from '../format/addresses.js';
import { rankVideos, type Candidate, type Rejection } from '../format/candidates.js';
import { MetaCastError } from '../format/error.js';
import { planProgramme, type Programme } from '../format/timeline/programme.js';
import { fetchDocument } from './network/fetch-document.js';
import type { Recovery } from './network/retry.js';
import { credentialsOf, folderOf, requestedType, type LocatedCast, type Page } from './page.js';
import type { Platform } from './platform.js';
import type { LoadFields } from './state.js';
import type { VideoSurface } from './video-surface.js';
import type { WarningLog } from './warning-log.js';

interface Parts {
  state: Pick<LoadFields, 'cast' | 'base' | 'cutsMayChange' | 'programme' | 'videoLength' | 'candidate' | 'candidates'>;
  page: Page;
  platform: Platform;
  recovery: Recovery;
  surface: VideoSurface;
  warnings: WarningLog;
}

type Reading = Omit<Parameters<typeof fetchDocument>[1], 'credentials' | 'platform'>;

/** Puts a document in the state for the `Loader`, and keeps its programme up to date. */
export class DocumentKeeper {
  readonly #parts: Parts;
  /** For each address that `renewVideo` has given, its place among the candidates. */
  readonly #renewed = new Map<string, number>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Resolves to whether the page has a document. */
  async read(signal: AbortSignal, onFault: Reading['onFault']): Promise<boolean> {
    const { state, page, recovery } = this.#parts;
    const located = await this.#locate({ recovery, onFault, signal });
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
  async readAgain(signal: AbortSignal, tries: 'once' | 'insisting'): Promise<void> {
    const { state, recovery } = this.#parts;
    const located = await this.#fetchFresh({ recovery: tries === 'once' ? undefined : recovery, signal });
    const known: Partial<LocatedCast> = { cast: state.cast, base: state.base };
    if (!located || JSON.stringify(located) === JSON.stringify(known)) return;
    batch(() => {
      Object.assign(state, located);
      // Its videos may be others, of another length.
      state.videoLength = undefined;
      this.plan();
    });
  }

  /** The videos that this browser may play, best first. */
  rank({ cast, base }: LocatedCast): { candidates: Candidate[]; rejected: Rejection[] } {
    const { page, surface } = this.#parts;
    return rankVideos(cast, {
      base: folderOf(page, 'media-base') ?? base,
      template: (type) => page.attribute(`publishid-${type}`),
      canPlay: (type) => surface.video.canPlayType(type) !== '',
    });
  }

  /** The address that the document now has in a video's place. Nothing else of it is taken, so playback goes on. */
  async renewVideo({ url }: Candidate, signal: AbortSignal): Promise<string | undefined> {
    const { state, recovery } = this.#parts;
    const place = this.#renewed.get(url) ?? state.candidates.findIndex((candidate) => candidate.url === url);
    const fresh = await this.#fetchFresh({ recovery, signal });
    const renewed = fresh && this.rank(fresh).candidates[place]?.url;
    if (renewed) this.#renewed.set(renewed, place);
    return renewed;
  }

  /** The same for a slide's image, if the document still has it at the same time. */
  async renewImage(name: string, signal: AbortSignal): Promise<string[]> {
    const { state, page } = this.#parts;
    const time = state.cast?.items.find(({ image }) => image === name)?.time;
    const fresh = await this.#fetchFresh({ signal });
    const image = fresh?.cast.items.find((item) => item.image && item.time === time)?.image;
    return image ? imageUrls(fresh.cast, image, folderOf(page, 'slide-base') ?? fresh.base) : [];
  }

  hasSameVideos({ cast, base }: LocatedCast): boolean {
    const { state } = this.#parts;
    return base === state.base && JSON.stringify(cast.videos) === JSON.stringify(state.cast?.videos);
  }

  /** From now on, the page's own document is not read. */
  takeFromEditor(located: LocatedCast): Programme {
    const { state } = this.#parts;
    if (!this.hasSameVideos(located)) state.videoLength = undefined;
    Object.assign(state, located, { cutsMayChange: true });
    return this.plan();
  }

  /** Works out the chapters, slides and cuts from what is known by now. There must be a document. */
  plan(): Programme {
    const { state, page, warnings } = this.#parts;
    const showing = { length: state.videoLength, edited: state.candidate?.edited, type: requestedType(page) };
    const programme = (state.programme = planProgramme(state.cast!, showing));
    warnings.print();
    return programme;
  }

  /** Gives nothing if the document cannot be had. */
  async #fetchFresh(reading: Reading): Promise<LocatedCast | undefined> {
    if (this.#parts.state.cutsMayChange) return undefined;
    const located = await this.#locate({ ...reading, cache: 'no-cache' }).catch((cause) => {
      if (!(cause instanceof MetaCastError)) throw cause;
      return undefined;
    });
    reading.signal.throwIfAborted();
    return located;
  }

  #locate(reading: Reading): Promise<LocatedCast | undefined> {
    const { page, platform } = this.#parts;
    const src = page.attribute('src')?.trim();
    return src
      ? fetchDocument(src, { ...reading, credentials: credentialsOf(page), platform })
      : page.readInline(reading.signal);
  }
}
