import { html, nothing, type TemplateResult } from 'lit';
import type { Job } from '../../format/jobs.js';
import { button } from '../parts/button.js';
import { icon } from '../parts/icons.js';
import type { Jobs } from './jobs.js';
import { failure, progress } from './parts.js';

const inWords = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

/** Each file that came with the recording can be left out. If the failure names some of them, only those are offered. */
function waysOn(jobs: Jobs, job: Job): TemplateResult {
  const [recording, ...companions] = job.files;
  const message = job.state === 'failed' ? job.message : '';
  const named = companions.filter((name) => message.includes(name));
  const offered = named.length || message.includes(recording!) ? named : companions;
  const again = (without: string[]) => () =>
    jobs.ask(
      'create',
      without.map((name): [string, string] => ['without', name]),
    );
  return html`<div class="group ways">
    ${offered.map((name) =>
      button(`Go on without ${name}`, again([...(job.leftOut ?? []), name]), {
        kind: named.length ? 'primary' : undefined,
      }),
    )}
    ${button('Try again', again([]), { kind: named.length ? undefined : 'primary' })}
  </div>`;
}

/** What shows until `edit` has made the document from a recording. */
export function making(jobs: Jobs): unknown {
  const job = jobs.current;
  if (!job) return nothing;
  const isRunning = job.state === 'running';
  return html`<div class="making card">
    ${icon('slide')}
    <h2>${isRunning ? 'Making the lecture' : 'The lecture was not made'}</h2>
    <p class="muted">From ${inWords(job.files)}.</p>
    ${job.state === 'failed' ? failure(job) : nothing} ${isRunning ? progress(jobs, job) : waysOn(jobs, job)}
    ${isRunning ? html`<p class="muted">A long recording takes some minutes. The editor opens here when it is ready.</p>` : nothing}
  </div>`;
}
