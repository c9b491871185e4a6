import { html, nothing, type TemplateResult } from 'lit';
import { formatTime } from '../../format/timecode.js';
import { icon } from '../icons.js';
import type { Strings } from '../strings.js';
import type { Row } from './rows.js';

/** How a row stands in its list. */
export interface RowState {
  index: number;
  count: number;
  part: string;
  isCurrent: boolean;
  isTabStop: boolean;
  /** Whether its words are cut to a few lines, and if so whether the viewer has opened them. */
  words: 'whole' | 'clamped' | 'opened';
  /** The thumbnail's address, once that is known. */
  imageUrl: string | undefined;
}

/** The button that opens long words is hidden until the list has measured them. */
export function drawRow(row: Row, state: RowState, text: Strings): TemplateResult {
  const { kind, start, title, detail, image, writing } = row;
  const { index, words, imageUrl } = state;
  const tabIndex = state.isTabStop ? 0 : -1;
  const clamp = words === 'clamped' ? 'clamp' : '';
  const toggleLabel = words === 'opened' ? text.showLess : text.showMore;
  return html`<div role="listitem" data-index=${index} aria-setsize=${state.count} aria-posinset=${index + 1}>
    <button class="row ${kind}" part=${state.part} tabindex=${tabIndex} aria-current=${state.isCurrent || nothing}>
      ${
        image === undefined
          ? nothing
          : html`<span class="thumbnail" data-image=${image}
              >${imageUrl ? html`<img alt="" src=${imageUrl} />` : nothing}</span
            >`
      }
      <time>${formatTime(start)}</time>
      <span class="words" lang=${writing.lang ?? nothing} dir=${writing.dir}>
        <span class="name ${clamp}">${title}</span> ${detail ? html`<small class=${clamp}>${detail}</small>` : nothing}
      </span>
    </button>
    ${
      words === 'whole'
        ? nothing
        : html`<button
            class="row-toggle"
            hidden
            tabindex=${tabIndex}
            title=${toggleLabel}
            aria-label=${toggleLabel}
            aria-expanded=${words === 'opened'}
          >
            ${icon('chevron')}
          </button>`
    }
  </div>`;
}
