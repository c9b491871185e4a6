import { html, nothing, type TemplateResult } from 'lit';
import type { Jobs } from '../jobs/jobs.js';
import { icon } from '../parts/icons.js';
import { openButtons } from './open-buttons.js';

/** What shows until there is a document. */
export function welcome(jobs: Jobs): TemplateResult {
  const { isBusy, failure } = jobs.workspace.opening;
  if (isBusy) return html`<p class="waiting muted">Opening the lecture</p>`;
  return html`<div class="welcome">
    ${icon('folder')}
    <h2>Drop a lecture here</h2>
    <p class="muted">
      A folder, or a MetaCast document with its video and slides. A video alone starts a new lecture. Nothing is
      uploaded.
    </p>
    <div class="group">${openButtons(jobs)}</div>
    ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}
  </div>`;
}
