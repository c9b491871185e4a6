// What the page for a lecture that is being made, and the card of any other job, both show.
import { html, nothing, type TemplateResult } from 'lit';
import type { Job } from '../../format/jobs.js';
import { button } from '../parts/button.js';
import type { Jobs } from './jobs.js';

const OUT_OF_REACH =
  'The edit command does not answer. If it has stopped, start it again and open the new address that it prints.';

/** A screen reader is told of each task, and can ask for its share. */
export function progress(jobs: Jobs, { id, task, share }: Job & { state: 'running' }): TemplateResult {
  if (jobs.isOutOfReach) return html`<p class="failure" role="alert">${OUT_OF_REACH}</p>`;
  const percent = share === undefined ? undefined : Math.floor(share * 100);
  return html`<div class="progress">
    <p id="task" role="status">${task}</p>
    <span class="muted share" aria-hidden="true">${percent === undefined ? nothing : `${percent} %`}</span>
    <progress max="100" value=${percent ?? nothing} aria-labelledby="task"></progress>
    ${button('Cancel', () => jobs.ask('cancel', { id: String(id) }))}
  </div>`;
}

/** A message may have lines of its own, such as the commands that install a program. */
export const failure = ({ message }: Job & { state: 'failed' }): TemplateResult =>
  html`<p class="failure" role="alert">${message}</p>`;
