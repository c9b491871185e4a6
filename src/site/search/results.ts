import { wording } from '../wording.js';
import { searchCards } from './card-search.js';
import { HitView } from './hit-view.js';
import type { Found, Hit } from './hit.js';
import { searchIndex } from './index-search.js';
import { cards, form, list, more, status } from './page.js';
import { readSiteQuery } from './site-query.js';

/** How the viewer left a list of results. */
export interface ResultsState {
  hitCount: number;
  /** The lectures that show every moment. */
  opened: string[];
  /** The place among the list's links and buttons of the one that has the focus. */
  focused?: number;
  scrollY: number;
}

interface Search {
  found: Found;
  firstHits: Hit[];
  /** Why the search was narrower than the site offers. */
  shortfall?: 'searchFailed' | 'searchFromDisk';
}

async function search(typed: string): Promise<Search> {
  const query = readSiteQuery(typed);
  const begin = async (found: Found, shortfall?: Search['shortfall']): Promise<Search> => ({
    found,
    firstHits: await found.next(),
    shortfall,
  });
  if (!('indexed' in form.dataset)) return begin(searchCards(query, cards));
  if (location.protocol === 'file:') return begin(searchCards(query, cards), 'searchFromDisk');
  try {
    return await begin(await searchIndex(query));
  } catch (error) {
    console.warn(error);
    return begin(searchCards(query, cards), 'searchFailed');
  }
}

const controls = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('a, button'), more];

/** The page's list of results for one query, until the signal aborts. */
export class Results {
  readonly #typed: string;
  readonly #search: Search;
  readonly #signal: AbortSignal;
  readonly #views: HitView[] = [];
  #hitCount = 0;

  private constructor(typed: string, search: Search, signal: AbortSignal) {
    this.#typed = typed;
    this.#search = search;
    this.#signal = signal;
  }

  /** Searches, and shows the first hits, or all that were shown in `state`. */
  static async show(typed: string, signal: AbortSignal, state?: ResultsState): Promise<Results> {
    const results = new Results(typed, await search(typed), signal);
    results.#add(results.#search.firstHits);
    if (state) await results.#restore(state);
    more.addEventListener('click', () => void results.#onMore(), { signal });
    return results;
  }

  get state(): ResultsState {
    const focused = controls().findIndex((control) => control === document.activeElement);
    return {
      hitCount: this.#hitCount,
      opened: this.#views.filter(({ showsEveryMoment }) => showsEveryMoment).map(({ path }) => path),
      focused: focused < 0 ? undefined : focused,
      scrollY,
    };
  }

  async #restore({ hitCount, opened, focused, scrollY }: ResultsState): Promise<void> {
    while (!this.#signal.aborted && this.#hitCount < Math.min(hitCount, this.#search.found.count)) {
      if (!(await this.#addNext())) break;
    }
    await Promise.all(this.#views.filter(({ path }) => opened.includes(path)).map((view) => view.showEveryMoment()));
    if (this.#signal.aborted) return;
    if (focused !== undefined) controls()[focused]?.focus({ preventScroll: true });
    scrollTo({ top: scrollY, behavior: 'instant' });
  }

  async #onMore(): Promise<void> {
    // A disabled button would lose the focus, which it needs if it is to try again.
    if (more.hasAttribute('aria-disabled')) return;
    const firstNew = this.#views.length;
    more.setAttribute('aria-disabled', 'true');
    await this.#addNext();
    if (this.#signal.aborted) return;
    more.removeAttribute('aria-disabled');
    this.#views[firstNew]?.element.querySelector<HTMLElement>('h3 a')!.focus();
  }

  /** Says whether the next hits could be loaded. */
  async #addNext(): Promise<boolean> {
    try {
      this.#add(await this.#search.found.next());
      return true;
    } catch (error) {
      console.warn(error);
      if (!this.#signal.aborted) more.textContent = status.textContent = wording.say('moreFailed');
      return false;
    }
  }

  #add(hits: Hit[]): void {
    if (this.#signal.aborted) return;
    // The index may be newer than a page that has stood open.
    const views = hits.filter(({ path }) => cards.has(path)).map((hit) => new HitView(hit, cards.get(hit.path)!));
    this.#views.push(...views);
    this.#hitCount += hits.length;
    list.append(...views.map(({ element }) => element));
    more.hidden = this.#hitCount >= this.#search.found.count;
    more.textContent = wording.say('more');
    status.textContent = this.#summary();
  }

  #summary(): string {
    const { found, shortfall } = this.#search;
    // That nothing was found is not known, if the search has failed.
    if (shortfall === 'searchFailed' && !found.count) return wording.say(shortfall);
    const count = found.count
      ? wording.count('found', found.count, this.#typed)
      : wording.say('foundNone', this.#typed);
    return shortfall ? `${count} ${wording.say(shortfall)}` : count;
  }
}
