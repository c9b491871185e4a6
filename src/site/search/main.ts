// The search of a site's catalogue. The query is in the page's address, so that a search can be shared, and the state of
// its results is in the history's entry, so that Back returns to them from a lecture.
import { wording } from '../wording.js';
import { browse, form, input, list, more, outcome, status } from './page.js';
import { Results, type ResultsState } from './results.js';

/** Milliseconds. Safari refuses to change the history more than a few times a second. */
const SAVE_DELAY = 400;

interface Shown {
  query: string;
  controller: AbortController;
  /** Once they stand. */
  results?: Results;
}

let shown: Shown = { query: '', controller: new AbortController() };
let saveTimer: number | undefined;

const queryInAddress = (): string => new URLSearchParams(location.search).get('q')?.trim() ?? '';

const savedState = (): ResultsState | undefined => (history.state as { results?: ResultsState } | null)?.results;

function saveState(): void {
  if (shown.results) history.replaceState({ results: shown.results.state }, '');
}

function saveStateSoon(): void {
  clearTimeout(saveTimer);
  saveTimer = setTimeout(saveState, SAVE_DELAY);
}

async function followAddress(state?: ResultsState): Promise<void> {
  shown.controller.abort();
  const query = (input.value = queryInAddress());
  const current: Shown = (shown = { query, controller: new AbortController() });
  browse.hidden = Boolean(query);
  outcome.hidden = !query;
  more.hidden = true;
  more.removeAttribute('aria-disabled');
  list.replaceChildren();
  status.textContent = query && wording.say('searching');
  if (query) current.results = await Results.show(query, current.controller.signal, state);
}

function submit(): void {
  const query = input.value.trim();
  const address = location.pathname + (query && `?${new URLSearchParams({ q: query })}`);
  if (query === queryInAddress()) {
    history.replaceState(null, '');
  } else {
    saveState();
    history.pushState(null, '', address);
  }
  void followAddress();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  submit();
});
input.addEventListener('input', () => {
  if (!input.value) submit();
});
addEventListener('popstate', () => {
  // A link within the page also comes here.
  if (queryInAddress() !== shown.query) void followAddress(savedState());
});
// Once the page is being left, it is too late to change its entry. A link is followed after its click.
addEventListener('click', saveState);
addEventListener('scroll', saveStateSoon);
addEventListener('focusin', saveStateSoon);
if (queryInAddress()) void followAddress(savedState());
