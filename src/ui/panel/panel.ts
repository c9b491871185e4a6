import { html, nothing } from 'lit';
import { memo } from '../../playback/memo.js';
import './list.js';
import { chapterRows, cueRows, slideRows, type Row } from './rows.js';
import { buildIndex, search } from './search.js';
import type { Store } from '../store.js';

const ROW_PARTS = { chapters: 'chapter', slides: 'thumbnail', transcript: 'cue', results: 'result' };

/** Makes one player's panel view: the search box, and the chapters, slides or transcript. */
export function createPanel(store: Store): () => unknown {
  const [ofChapters, ofSlides, ofCues] = [memo(chapterRows), memo(slideRows), memo(cueRows)];
  const index = memo(buildIndex);
  const find = memo(search);
  const lists = {
    chapters: () => ofChapters(store.chapters, store.chapterTitles, store.slides),
    slides: () => ofSlides(store.slides, store.view.language),
    transcript: () => ofCues(store.cues),
    results: (): Row[] => find(index(lists.chapters(), lists.slides(), lists.transcript()), store.view.query),
  };

  return () => {
    if (!store.panelOpen) return nothing;
    const { text, tabs, view } = store;
    const shown = view.query.trim() ? 'results' : store.tab!;
    const rows = lists[shown]();
    const searching = shown === 'results';
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && searching && rows[0] && !event.isComposing) store.transport.seek(rows[0].start);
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
          .value=${view.query}
          @input=${({ target }: Event) => store.set({ query: (target as HTMLInputElement).value })}
          @keydown=${onKey}
        />
        <div class="tabs">
          ${
            tabs[1] && !searching
              ? tabs.map(
                  (tab) =>
                    html`<button aria-pressed=${tab === shown} @click=${() => store.set({ tab })}>
                      ${text[tab]}
                    </button>`,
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
        .store=${store}
        .rows=${rows}
        .rowPart=${ROW_PARTS[shown]}
        .current=${searching ? -1 : store.indexIn(rows)}
        .found=${store.deck.found}
      ></metacast-list>
    </div>`;
  };
}
