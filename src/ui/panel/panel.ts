import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { captionOptions } from '../options.js';
import './list.js';
import type { List } from './list.js';
import { searchBox } from './search/search-box.js';

const ROW_PARTS = { chapters: 'chapter', slides: 'thumbnail', transcript: 'cue', results: 'result' };
const CAPTION_MESSAGES = { loading: 'captionsLoading', retrying: 'captionsRetrying', failed: 'noCaptions' } as const;

/** Another element of the panel in which an event happened. */
const inPanel = <Found extends HTMLElement>({ target }: Event, selector: string): Found =>
  (target as Element).closest('.panel')!.querySelector<Found>(selector)!;

/** The search box, and the chapters, slides or transcript. */
export function panel(context: Context): unknown {
  const { view, lists } = context;
  if (!view.panelOpen) return nothing;
  const { shown } = lists;
  // Each tab and each query gets a list of its own, which has not been scrolled.
  const subject = `${shown} ${view.chosen.query.trim()}`;
  return html`<div class="panel" part="panel" @keydown=${(event: KeyboardEvent) => onKey(event, context)}>
    <div class="tools">${searchBox(context)} ${tabs(context)} ${trackChoice(context)} ${status(context)}</div>
    <div class="list-box">
      ${lists.scrolledAway && shown !== 'results' ? backButton(context) : nothing} ${keyed(subject, list(context))}
    </div>
  </div>`;
}

/** Escape among the hits ends the search. */
function onKey(event: KeyboardEvent, { view, lists }: Context): void {
  if (event.key !== 'Escape' || lists.shown !== 'results') return;
  event.preventDefault();
  event.stopPropagation();
  inPanel(event, 'input').focus();
  view.chosen.query = '';
}

function tabs({ view, lists }: Context): unknown {
  const { tabs, text, chosen } = view;
  if (tabs.length < 2 || lists.shown === 'results') return nothing;
  return html`<div class="tabs">
    ${tabs.map(
      (tab) =>
        html`<button aria-pressed=${tab === lists.shown} @click=${() => (chosen.tab = tab)}>${text[tab]}</button>`,
    )}
  </div>`;
}

/** A transcript can be read in another language without turning the captions on. */
function trackChoice(context: Context): unknown {
  const { session, view, lists } = context;
  if (lists.shown !== 'transcript' || session.captions.tracks.length < 2) return nothing;
  return html`<select
    class="track-choice"
    aria-label=${view.text.transcript}
    @change=${({ target }: Event) => (view.chosen.captionTrackId = (target as HTMLSelectElement).value)}
  >
    ${captionOptions(context).map(({ id, label }) => html`<option value=${id} .selected=${id === view.track?.id}>${label}</option>`)}
  </select>`;
}

/** How many hits there are, and why the captions are not among them yet. It is always there, so that it is read aloud. */
function status({ session, view, lists }: Context): TemplateResult {
  const { text, language, chosen } = view;
  const { shown, rows } = lists;
  const searching = shown === 'results';
  const captions = searching || shown === 'transcript' ? session.captions.status : undefined;
  const message = captions && captions !== 'ready' ? text[CAPTION_MESSAGES[captions]] : undefined;
  // "Results: 0" would be untrue of captions that have not been searched.
  const count = searching && (rows.length > 0 || !message) ? language.fill('results', rows.length) : undefined;
  const close = (event: Event): void => {
    // Not the search box: that would bring up a phone's keyboard.
    (event.target as Element).closest<HTMLElement>('.player')?.focus({ preventScroll: true });
    chosen.query = '';
  };
  return html`<div class="panel-status ${count || message ? 'said' : ''}">
    <div role="status">${[count, message].map((words) => (words ? html`<p>${words}</p>` : nothing))}</div>
    ${captions === 'failed' ? html`<button class="link" @click=${() => session.retry()}>${text.retry}</button>` : nothing}
    ${searching ? iconButton('close', text.close, close) : nothing}
  </div>`;
}

function list(context: Context): TemplateResult {
  const { session, view, lists } = context;
  const { shown, rows } = lists;
  const { dir } = (shown === 'transcript' && rows[0]?.writing) || lists.writing;
  return html`<metacast-list
    class=${shown}
    part=${shown}
    role="list"
    tabindex="-1"
    dir=${dir}
    aria-label=${view.text[shown === 'results' ? 'search' : shown]}
    .context=${context}
    .rows=${rows}
    .rowPart=${ROW_PARTS[shown]}
    .clamps=${shown === 'chapters' || shown === 'slides'}
    .current=${lists.current}
    .found=${session.slideImages.found}
    .text=${view.text}
  ></metacast-list>`;
}

function backButton({ view, lists }: Context): TemplateResult {
  const goBack = (event: MouseEvent): void => {
    const list = inPanel<List>(event, 'metacast-list');
    list.showCurrent();
    // The button goes away. After a click, Space should play or pause, and not press a row.
    if (event.detail) list.focus({ preventScroll: true });
    else list.focusRow(lists.current);
  };
  return html`<button class="back-to-current" @click=${goBack}>${view.text.backToCurrent}</button>`;
}
