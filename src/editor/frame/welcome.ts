import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../parts/icons.js';
import type { Workspace } from '../workspace.js';
import { openButtons } from './open-buttons.js';

/** What shows until there is a document. */
export function welcome(workspace: Workspace): TemplateResult {
  const { isBusy, failure } = workspace.opening;
  if (isBusy) return html`<p class="waiting muted">Opening the lecture</p>`;
  return html`<div class="welcome">
    ${icon('folder')}
    <h2>Drop a lecture here</h2>
    <p class="muted">
      A folder, or a MetaCast document with its video and slides. A video alone starts a new lecture. Nothing is
      uploaded.
    </p>
    <div class="group">${openButtons(workspace)}</div>
    ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}
  </div>`;
}
