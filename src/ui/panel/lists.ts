import { computed } from '@preact/signals-core';
import { indexAt } from '../../format/timeline/timeline.js';
import type { Session } from '../../playback/session.js';
import type { Tab, ViewState } from '../view-state.js';
import { chapterRows, cueRows, slideRows, type Row } from './rows.js';
import { buildIndex, search } from './search.js';

/** The panel's rows. Each list is worked out when it is first shown, and again only when what it is made of changes. */
export class Lists {
  readonly #session: Session;
  readonly #view: ViewState;

  readonly #chapters = computed(() =>
    chapterRows(this.#session.chapters, this.#view.chapterTitles, this.#session.slides),
  );
  readonly #slides = computed(() => slideRows(this.#session.slides, this.#view.language));
  readonly #transcript = computed(() => cueRows(this.#session.captions.transcript));
  readonly #index = computed(() => buildIndex(this.#chapters.value, this.#slides.value, this.#transcript.value));
  readonly #results = computed(() => search(this.#index.value, this.#view.chosen.query));
  readonly #current = computed(() =>
    this.shown === 'results' ? -1 : indexAt(this.rows, 'start', this.#session.position),
  );

  constructor(session: Session, view: ViewState) {
    this.#session = session;
    this.#view = view;
  }

  get shown(): Tab | 'results' {
    return this.#view.chosen.query.trim() ? 'results' : (this.#view.tab ?? 'chapters');
  }

  get rows(): Row[] {
    const lists = {
      chapters: this.#chapters,
      slides: this.#slides,
      transcript: this.#transcript,
      results: this.#results,
    };
    return lists[this.shown].value;
  }

  /** The index of the row at the position, or -1. */
  get current(): number {
    return this.#current.value;
  }
}
