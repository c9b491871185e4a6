// The search of a site's catalogue, on the page that src/cli/site/catalogue-page.ts writes.
import { searchCards } from './card-search.js';
import { hitView } from './hit-view.js';
import type { Found } from './hit.js';
import { searchIndex } from './index-search.js';

const form = document.querySelector('form')!;
const input = form.querySelector('input')!;
const status = document.querySelector('#status')!;
const browse = document.querySelector<HTMLElement>('#browse')!;
const outcome = document.querySelector<HTMLElement>('#outcome')!;
const list = document.querySelector('#hits')!;
const more = document.querySelector<HTMLButtonElement>('#more')!;
const cards = new Map([...browse.querySelectorAll<HTMLElement>('.card')].map((card) => [card.dataset.path!, card]));

const WITHOUT_INDEX =
  location.protocol === 'file:'
    ? 'Slides and speech can be searched once the site is on a web server.'
    : 'The search index could not be loaded, so slides and speech were not searched. Reload the page to try again.';

interface Search {
  query: string;
  found: Found;
  /** Why the search was narrower than the site offers. */
  note: string;
}

let current: AbortController | undefined;

/** Adds the next hits to the list, and gives the first of them. */
async function showNext({ query, found, note }: Search, signal: AbortSignal): Promise<HTMLElement | undefined> {
  const hits = await found.next();
  if (signal.aborted) return undefined;
  // The index may be newer than a page that has stood open.
  const views = hits.filter(({ path }) => cards.has(path)).map((hit) => hitView(hit, cards.get(hit.path)!));
  list.append(...views);
  more.hidden = !hits.length || list.children.length >= found.count;
  const lectures = found.count === 1 ? '1 lecture' : `${found.count || 'No'} lectures`;
  status.textContent = `${lectures} found for “${query}”. ${note}`.trim();
  return views[0];
}

async function start(query: string, signal: AbortSignal): Promise<Search> {
  let note = '';
  if ('indexed' in form.dataset) {
    try {
      const search = { query, found: await searchIndex(query), note };
      await showNext(search, signal);
      return search;
    } catch (error) {
      console.warn(error);
      note = WITHOUT_INDEX;
    }
  }
  const search = { query, found: searchCards(query, cards), note };
  await showNext(search, signal);
  return search;
}

async function showMore(search: Search, signal: AbortSignal): Promise<void> {
  more.disabled = true;
  try {
    (await showNext(search, signal))?.querySelector('a')!.focus();
  } catch {
    if (!signal.aborted) status.textContent = 'More lectures could not be loaded. Try again.';
  } finally {
    more.disabled = false;
  }
}

const queryInAddress = (): string => new URLSearchParams(location.search).get('q')?.trim() ?? '';

/** The query is in the page's address, so that a search can be shared, and Back returns to it from a lecture. */
async function followAddress(): Promise<void> {
  current?.abort();
  const { signal } = (current = new AbortController());
  const query = (input.value = queryInAddress());
  browse.hidden = Boolean(query);
  outcome.hidden = !query;
  more.hidden = true;
  list.replaceChildren();
  status.textContent = query && 'Searching…';
  if (!query) return;
  const search = await start(query, signal);
  more.addEventListener('click', () => void showMore(search, signal), { signal });
}

function submit(): void {
  const query = input.value.trim();
  const address = location.pathname + (query && `?${new URLSearchParams({ q: query })}`);
  if (query !== queryInAddress()) history.pushState(null, '', address);
  void followAddress();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  submit();
});
input.addEventListener('input', () => {
  if (!input.value) submit();
});
addEventListener('popstate', () => void followAddress());
if (queryInAddress()) void followAddress();
