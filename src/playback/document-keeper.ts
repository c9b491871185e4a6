import { batch } from '@preact/signals-core';
import { MetaCastError } from '../format/error.js';
import { planProgramme, type Programme } from '../format/timeline/programme.js';
import { fetchDocument } from './network/fetch-document.js';
import { credentialsOf, requestedType, type LocatedCast, type Page } from './page.js';
import type { Platform } from './platform.js';
import type { LoadFields } from './state.js';
import type { WarningLog } from './warning-log.js';

interface Parts {
  state: Pick<LoadFields, 'cast' | 'base' | 'cutsMayChange' | 'programme' | 'videoLength' | 'candidate'>;
  page: Page;
  platform: Platform;
  warnings: WarningLog;
}

/** Puts a document in the state for the `Loader`, and keeps its programme up to date. */
export class DocumentKeeper {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Resolves to whether the page has a document. */
  async read(signal: AbortSignal): Promise<boolean> {
    const { state, page } = this.#parts;
    const located = await this.#locate(signal);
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
  async readAgain(signal: AbortSignal): Promise<void> {
    const { state } = this.#parts;
    if (state.cutsMayChange) return;
    const located = await this.#locate(signal, 'no-cache').catch((cause) => {
      if (!(cause instanceof MetaCastError)) throw cause;
    });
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

  #locate(signal: AbortSignal, cache?: RequestCache): Promise<LocatedCast | undefined> {
    const { page, platform } = this.#parts;
    const src = page.attribute('src')?.trim();
    return src
      ? fetchDocument(src, { credentials: credentialsOf(page), cache, platform, signal })
      : page.readInline(signal);
  }
}
