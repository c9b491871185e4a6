import { html, nothing } from 'lit';
import type { Context } from '../context.js';
import './list.js';

const ROW_PARTS = { chapters: 'chapter', slides: 'thumbnail', transcript: 'cue', results: 'result' };

/** The search box, and the chapters, slides or transcript. */
export function panel(context: Context): unknown {
  const { session, view, lists } = context;
  if (!view.panelOpen) return nothing;
  const { text, tabs, chosen } = view;
  const shown = lists.shown;
  const rows = lists.rows;
  const searching = shown === 'results';
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && searching && rows[0] && !event.isComposing) session.seek(rows[0].start);
    // The player may stand inside a form, and the page may have keys of its own.
    event.stopPropagation();
  };
  return html`<div class="panel" part="panel">
    <div class="tools">
      <input
        type="search"
        part="search"
        dir="auto"
        aria-label=${text.search}
        placeholder=${text.search}
        .value=${chosen.query}
        @input=${({ target }: Event) => (chosen.query = (target as HTMLInputElement).value)}
        @keydown=${onKey}
      />
      <div class="tabs">
        ${
          tabs[1] && !searching
            ? tabs.map(
                (tab) =>
                  html`<button aria-pressed=${tab === shown} @click=${() => (chosen.tab = tab)}>${text[tab]}</button>`,
              )
            : nothing
        }
        <span role="status">${searching ? view.language.fill('results', rows.length) : nothing}</span>
      </div>
    </div>
    <metacast-list
      class=${shown}
      part=${shown}
      role="list"
      tabindex="-1"
      aria-label=${text[searching ? 'search' : shown]}
      .context=${context}
      .rows=${rows}
      .rowPart=${ROW_PARTS[shown]}
      .current=${lists.current}
      .found=${session.slideImages.found}
    ></metacast-list>
  </div>`;
}
