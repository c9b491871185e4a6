import { computed } from '@preact/signals-core';
import { readQuery } from '../../format/query.js';
import { indexAt } from '../../format/timeline/timeline.js';
import { onChange, reactive } from '../../common/reactive.js';
import type { Session } from '../../playback/session.js';
import type { Tab, ViewState } from '../view-state.js';
import { writingOf, type Writing } from '../writing.js';
import { chapterRows, cueRows, slideRows, type Row } from './rows.js';
import { ItemSearch, TranscriptSearch } from './search/search.js';

/** The panel's rows. Each list is worked out when it is first shown, and again only when what it is made of changes. */
export class Lists {
  readonly #session: Session;
  readonly #view: ViewState;
  readonly #state = reactive({ scrolledAway: false, visitedHit: undefined as Row | undefined });

  readonly #writing = computed(() => {
    const { cast } = this.#session.state;
    const texts = [cast?.title, cast?.description, ...this.#view.chapterTitles];
    return writingOf(cast?.language, texts);
  });
  readonly #chapters = computed(() =>
    chapterRows(this.#session.chapters, this.#view.chapterTitles, this.#session.slides, this.writing),
  );
  readonly #slides = computed(() => slideRows(this.#session.slides, this.#view.language, this.writing));
  readonly #transcript = computed(() => {
    const { transcript, wanted } = this.#session.captions;
    const texts = transcript.map(({ text }) => text);
    return cueRows(transcript, writingOf(wanted.track?.language, texts));
  });
  readonly #itemSearch = computed(() => new ItemSearch(this.#chapters.value, this.#slides.value));
  readonly #transcriptSearch = computed(() => new TranscriptSearch(this.#transcript.value));
  readonly #results = computed(() => {
    const query = readQuery(this.#view.chosen.query);
    if (!query.terms.length) return [];
    const hits = [...this.#itemSearch.value.find(query), ...this.#transcriptSearch.value.find(query)];
    return hits.sort((a, b) => a.start - b.start);
  });
  readonly #current = computed(() => {
    if (this.shown !== 'results') return indexAt(this.rows, 'start', this.#session.position);
    const { visitedHit } = this.#state;
    if (!visitedHit) return -1;
    if (this.rows.includes(visitedHit)) return this.rows.indexOf(visitedHit);
    // The hits are made anew when more captions arrive.
    return this.rows.findIndex(({ start, kind }) => start === visitedHit.start && kind === visitedHit.kind);
  });

  constructor(session: Session, view: ViewState) {
    this.#session = session;
    this.#view = view;
    onChange(
      () => view.chosen.query,
      () => (this.#state.visitedHit = undefined),
    );
  }

  /** Of the document's own words. */
  get writing(): Writing {
    return this.#writing.value;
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

  /** The index of the row at the position, or of the hit that the viewer went to last; else -1. */
  get current(): number {
    return this.#current.value;
  }

  /** Whether the viewer has scrolled the current row out of view. The list follows playback only while they have not. */
  get scrolledAway(): boolean {
    return this.#state.scrolledAway;
  }

  set scrolledAway(away: boolean) {
    this.#state.scrolledAway = away;
  }

  goTo(index: number): void {
    const row = this.rows[index];
    if (!row) return;
    this.scrolledAway = false;
    if (this.shown === 'results') this.#state.visitedHit = row;
    this.#session.seek(row.start);
  }

  /** Goes to the next hit or the one before, and round at the ends. */
  stepThroughHits(direction: 1 | -1): void {
    const next = this.current + direction;
    this.goTo(next < 0 ? this.rows.length - 1 : next % this.rows.length);
  }
}
