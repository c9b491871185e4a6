import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../../ui/classes.js';
import type { Problem } from '../document/problem.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';
import { chooseVideoButton } from './video.js';

/** What is wrong with the document or its files. An error opens the list. */
export function problems(workspace: Workspace): unknown {
  const all = workspace.problems.all;
  if (!all.length) return nothing;
  const failed = all.some(({ severity }) => severity === 'error');
  const row = ({ message, line }: Problem): TemplateResult =>
    html`<li>
      ${line ? button(`Line ${line}`, () => workspace.showLine(line), { kind: 'quiet' }) : nothing}${message}
    </li>`;
  return html`<details class="problems ${classes({ failed })}" .open=${failed}>
    <summary>${failed ? 'This will not play' : `${all.length} warning${all.length > 1 ? 's' : ''}`}</summary>
    <ul tabindex="0" aria-label="Problems">
      ${all.map(row)}
    </ul>
    ${all.some(({ code }) => code === 'no-playable-video') ? html`<div class="bar">${chooseVideoButton(workspace)}</div>` : nothing}
  </details>`;
}
