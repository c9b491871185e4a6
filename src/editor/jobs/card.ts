// The job's card, under the header. It takes no focus, since the user goes on editing while a job runs.
import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../../ui/classes.js';
import type { Job } from '../../format/jobs.js';
import type { Warning } from '../../format/model.js';
import { nameOf } from '../files/paths.js';
import { button } from '../parts/button.js';
import { takeSlides } from './deck.js';
import type { Jobs } from './jobs.js';
import { failure, progress } from './parts.js';
import { hasDeck } from './with-deck.js';

type Done = Job & { state: 'done' };

function headingOf(jobs: Jobs, job: Job): string {
  const file = nameOf(job.files[0]!);
  if (job.kind === 'create') return 'The lecture is made. Look it over, then press Export.';
  if (job.kind === 'export') {
    if (job.state === 'running') return 'Exporting';
    return job.state === 'done' ? 'The page is ready to upload.' : 'Nothing was exported.';
  }
  if (job.state === 'running') return `Adding ${file}`;
  if (job.state !== 'done') return `${file} was not added.`;
  if (!job.result.items.length) return `No page of ${file} was found in the recording, so the slides are as they were.`;
  const isInUse = hasDeck(jobs.workspace.document.cast, job.result);
  return isInUse ? `The slides are now those of ${file}.` : `The slides of ${file} are ready.`;
}

function warningList(title: string, warnings: Warning[]): unknown {
  if (!warnings.length) return nothing;
  return html`<div class="warnings">
    <h3>${title}</h3>
    <ul>
      ${warnings.map(({ message }) => html`<li>${message}</li>`)}
    </ul>
  </div>`;
}

/** A line that is indented goes on from the one before it. */
const report = (lines: string[]): TemplateResult =>
  html`<ul class="muted">
    ${lines
      .join('\n')
      .split(/\n(?! )/)
      .map((line) => html`<li>${line}</li>`)}
  </ul>`;

function findings({ workspace }: Jobs, job: Done): TemplateResult {
  const warnings = warningList('Warnings', job.warnings);
  if (job.kind !== 'export') return html`${warnings} ${report(job.result.report)}`;
  const { folder, review, isOutdated } = job.result;
  const isBehind = isOutdated ?? workspace.document.isDirty;
  return html`<p>Upload this whole folder: <code>${folder}</code></p>
    ${isBehind ? html`<p class="warnings">It lacks the changes that you have made since. Export again to include them.</p>` : nothing}
    ${warningList('Look at these before you upload', review)} ${warnings}
    <p class="muted">${job.result.report.join(' ')}</p>`;
}

function nextStep(jobs: Jobs, job: Job): unknown {
  if (job.state !== 'done' || job.kind === 'create') return nothing;
  if (job.kind === 'export') {
    return html`<a class="button" href=${job.result.url} target="_blank" rel="noopener">Open the page</a>`;
  }
  const isOnOffer = job.result.items.length > 0 && !hasDeck(jobs.workspace.document.cast, job.result);
  return isOnOffer ? button('Use these slides', () => takeSlides(jobs, job), { kind: 'primary' }) : nothing;
}

function ending(jobs: Jobs, job: Job): TemplateResult {
  const close = async (): Promise<void> => {
    jobs.workspace.focusOn('.surface');
    await jobs.dismiss(job);
  };
  const causes =
    job.state === 'failed' ? html`${failure(job)} ${warningList('Mend these first', job.causes)}` : nothing;
  const body = job.state === 'done' ? findings(jobs, job) : causes;
  return html`<div class="group">${nextStep(jobs, job)} ${button('Close', close, { name: 'Close the report' })}</div>
    ${body === nothing ? nothing : html`<div class="findings" tabindex="0" role="group" aria-label="Report">${body}</div>`}`;
}

/** It stays on the page without a job, so that screen readers are told of the next. */
export function jobCard(jobs: Jobs): TemplateResult {
  const job = jobs.current;
  const body = job?.state === 'running' ? progress(jobs, job) : job && ending(jobs, job);
  return html`<div class="job ${classes({ card: !!job })}">
    <p class="heading" role="status">${job && headingOf(jobs, job)}</p>
    ${body}
  </div>`;
}
