import { html, type TemplateResult } from 'lit';

export interface OutcomeRow {
  /** A time, or a line's number. */
  place: string;
  text: string;
  isLeftOut?: boolean;
}

/** Rows beyond these are not drawn, since the list is drawn again at each key. */
const MAX_ROWS = 300;

const row = ({ place, text, isLeftOut }: OutcomeRow): TemplateResult =>
  html`<p class=${isLeftOut ? 'left-out' : ''}><span>${place}</span><span dir="auto">${text}</span></p>`;

/** What a dialog would do with what has been typed into it so far. */
export const outcome = (summary: string, label: string, rows: OutcomeRow[]): TemplateResult =>
  html`<p role="status">${summary}</p>
    <div class="outcome" role="group" tabindex="0" aria-label=${label}>${rows.slice(0, MAX_ROWS).map(row)}</div>`;
