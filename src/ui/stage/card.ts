import { html, type TemplateResult } from 'lit';

/** Words in the place of a picture. */
export const card = (title?: string, line?: string): TemplateResult =>
  html`<div class="card" dir="auto"><b>${title}</b><span>${line}</span></div>`;
